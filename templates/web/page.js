// @ts-check
// Sends forms and shows derivations without leaving the page, takes dropped files, and follows the server's revision.
// All that it shows was written, and escaped, by the server.

const POLL_MS = 700;

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
const settings = document.body.dataset;

/** The derivations that were opened, each from the one before. @type {string[]} */
let trail = [];
/** Requests go one at a time, so that the last answer is that of the last change. @type {Promise<void>} */
let queue = Promise.resolve();
let waiting = 0;

/** @type {(text: string | null | undefined) => void} */
function warn(text) {
  byId("alert").textContent = text ?? "";
}

/** @type {(work: () => Promise<void>) => void} */
function enqueue(work) {
  /** @type {(step: number) => void} */
  const count = (step) => {
    waiting += step;
    byId("content").ariaBusy = String(waiting > 0);
    byId("working").textContent = waiting > 0 ? (byId("working").dataset.text ?? "") : "";
  };
  count(1);
  queue = queue
    .then(work)
    .catch(() => warn(settings.offline))
    .finally(() => count(-1));
}

/** Gives nothing where the server refused, and says why. @type {(url: string, request?: RequestInit) => Promise<{ page: Document, path: string } | undefined>} */
async function ask(url, request) {
  const response = await fetch(url, request);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (response.ok) return { page, path: new URL(response.url).pathname };
  warn((page.getElementById("refusal") ?? page.body).textContent || response.statusText);
  return undefined;
}

/** Takes a fresh copy of the page, keeping what is open and focused. @type {(page: Document, keepsInputs: boolean) => void} */
function show(page, keepsInputs) {
  const [main, fresh, focused] = [byId("content"), page.getElementById("content"), document.activeElement];
  if (!fresh) return;
  if (page.documentElement.lang !== document.documentElement.lang) return location.reload();
  for (const details of main.querySelectorAll("details"))
    page.getElementById(details.id)?.toggleAttribute("open", details.open);
  const [scrolled, freshInputs] = [
    document.getElementById("inputs")?.scrollTop ?? 0,
    [...fresh.querySelectorAll("#inputs label")],
  ];
  main.dataset.revision = fresh.dataset.revision;
  document.title = page.title;
  if (keepsInputs) {
    // The next input may be half typed.
    main.querySelectorAll("#inputs label").forEach((label, at) => {
      for (const name of ["class", "title"]) label.setAttribute(name, freshInputs[at]?.getAttribute(name) ?? "");
    });
    for (const part of fresh.querySelectorAll("[data-follows]")) byId(part.id).replaceChildren(...part.childNodes);
  } else {
    main.replaceChildren(...fresh.childNodes);
    document.getElementById("inputs")?.scrollTo(0, scrolled);
  }
  if (focused && !focused.isConnected) {
    const same = ["id", "name", "href"].filter((name) => focused.hasAttribute(name));
    const twin = same.map((name) =>
      main.querySelector(`[${name}="${CSS.escape(focused.getAttribute(name) ?? "")}"]`),
    )[0];
    (twin instanceof HTMLElement ? twin : main).focus({ preventScroll: true });
  }
}

/** @type {(url: string, body: FormData, isOfInputs?: boolean) => void} */
function send(url, body, isOfInputs = false) {
  enqueue(async () => {
    warn("");
    const answer = await ask(url, { method: "POST", body });
    if (!answer) return;
    const stays = ["/changes", "/documents"].includes(url);
    if (!stays) return location.assign(answer.path);
    // The files may have been saved meanwhile, which makes it another form.
    const since = answer.page.querySelector("#inputs [name=since]")?.getAttribute("value");
    show(answer.page, isOfInputs && since === body.get("since"));
  });
}

/** @type {(files: FileList) => void} */
function upload(files) {
  const body = new FormData();
  for (const file of files) body.append("files", file);
  const bytes = [...files].reduce((sum, file) => sum + file.size, 0);
  if (bytes > Number(settings.mostBytes)) warn(settings.tooLarge);
  else if (files.length > 0) send("/upload", body);
}

/** @type {() => Promise<void>} */
async function showTrail() {
  const article = (await ask(trail[trail.length - 1]))?.page.getElementById("trail");
  if (!article) return dialog.close();
  dialog.lastElementChild?.replaceChildren(article);
  byId("back").hidden = trail.length < 2;
  if (!dialog.open) dialog.showModal();
  article.focus();
}

/** @type {() => Promise<void>} */
async function follow() {
  const revision = await fetch("/revision")
    .then((response) => response.text())
    .catch(() => undefined);
  if (revision === undefined) warn(settings.offline);
  else if (byId("alert").textContent === settings.offline) warn("");
  if (revision !== undefined && waiting === 0 && revision !== byId("content").dataset.revision) {
    enqueue(async () => {
      const answer = await ask(location.pathname);
      if (answer && answer.page.getElementById("content")?.dataset.revision !== byId("content").dataset.revision)
        show(answer.page, false);
      if (dialog.open) await showTrail();
    });
  }
  setTimeout(follow, POLL_MS);
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.method !== "post") return;
  event.preventDefault();
  send(form.getAttribute("action") ?? "", new FormData(form), form.id === "inputs");
});

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  if (target.files) {
    upload(target.files);
    target.value = "";
  } else target.form?.requestSubmit();
});

document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a.figure") : null;
  if (event.target === dialog) dialog.close();
  if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || location.pathname !== "/") return;
  event.preventDefault();
  trail = dialog.open ? [...trail, link.href] : [link.href];
  enqueue(showTrail);
});

byId("back").addEventListener("click", () => {
  if (trail.length > 1) trail.pop();
  enqueue(showTrail);
});

for (const name of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", name === "dragover");
    if (name === "drop") upload(event.dataTransfer.files);
  });
}

if (byId("content").dataset.revision) follow();
