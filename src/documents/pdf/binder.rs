//! Binds an annex's pages as PDF/A-3b. krilla writes all but their content, which a
//! [`Canvas`](super::canvas::Canvas) writes in about a third of its time.

use krilla::configure::{Archival, ConfigurationBuilder};
use krilla::destination::XyzDestination;
use krilla::embed::{AssociationKind, EmbeddedFile, MimeType};
use krilla::geom::{Point, Size, Transform};
use krilla::image::Image;
use krilla::metadata::{DateTime, Metadata};
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use krilla::{Document, SerializeSettings};
use lopdf::{Dictionary, Object, Stream};

use super::canvas::font_name;
use super::packer::Packer;
use super::pen::Pen;
use super::{Imprint, world};
use crate::documents::view::View;
use crate::project::look::Picture;
use crate::seal::Attachment;

/// A firm's, at the size that it has in a masthead.
pub struct Logo {
    image: Image,
    pub size: Size,
}

impl Logo {
    /// In points.
    const BOX: (f32, f32) = (127.0, 37.0);

    pub fn of(picture: &Picture) -> Option<Self> {
        let data = || picture.bytes.to_vec().into();
        let image = Image::from_png(data(), false).or_else(|_| Image::from_jpeg(data(), false)).ok()?;
        let (width, height) = (image.size().0 as f32, image.size().1 as f32);
        let scale = (Self::BOX.0 / width).min(Self::BOX.1 / height);
        Some(Self { image, size: Size::from_wh(width * scale, height * scale)? })
    }
}

pub struct Binder<'a> {
    pub view: &'a View,
    pub attachments: &'a [Attachment],
    pub imprint: Imprint<'a>,
    /// Of a page, in points.
    pub size: (f32, f32),
    /// On the first page, with its top right corner.
    pub logo: Option<(Logo, (f32, f32))>,
    /// Each with its page, from 0.
    pub bookmarks: Vec<(String, usize)>,
}

impl Binder<'_> {
    /// An error is a defect of ours.
    pub fn bind(&self, contents: Vec<Stream>, pen: &Pen, packer: &mut Packer) -> Result<Vec<u8>, String> {
        let blank = self.blank(contents.len())?;
        let mut document = lopdf::Document::load_mem(&blank).map_err(|error| error.to_string())?;
        let mut fonts = Dictionary::new();
        for (font, subset) in (0..).zip(pen.fonts.borrow().iter()).filter(|(_, subset)| subset.is_used()) {
            fonts.set(font_name(font), subset.embed(&mut document, packer).ok_or("a font cannot be embedded")?);
        }
        let (fonts, pages) = (document.add_object(fonts), Vec::from_iter(document.page_iter()));
        if pages.len() != contents.len() {
            return Err(format!("{} pages were bound, of {}", pages.len(), contents.len()));
        }
        for (page, content) in pages.into_iter().zip(contents) {
            let mut streams = Vec::from_iter(document.get_page_contents(page).into_iter().map(Object::from));
            streams.insert(0, document.add_object(content).into());
            let filled = document.get_or_create_resources(page).and_then(Object::as_dict_mut);
            filled.map_err(|error| error.to_string())?.set("Font", fonts);
            document.get_dictionary_mut(page).map_err(|error| error.to_string())?.set("Contents", streams);
        }
        let mut bytes = Vec::new();
        document.save_to(&mut bytes).map_err(|error| error.to_string())?;
        Ok(bytes)
    }

    /// The document with nothing on its pages but the logo.
    fn blank(&self, pages: usize) -> Result<Vec<u8>, String> {
        let configuration = ConfigurationBuilder::new().with_archival_validator(Archival::A3_B).finish();
        let configuration = configuration.map_err(|error| format!("{error:?}"))?;
        let mut document = Document::new_with(SerializeSettings {
            configuration,
            no_device_cs: true,
            compress_content_streams: false,
            ..SerializeSettings::default()
        });
        for number in 0..pages {
            let mut page =
                document.start_page_with(PageSettings::from_wh(self.size.0, self.size.1).unwrap_or_default());
            if let (0, Some((logo, (right, top)))) = (number, &self.logo) {
                let mut surface = page.surface();
                surface.push_transform(&Transform::from_translate(right - logo.size.width(), *top));
                surface.draw_image(logo.image.clone(), logo.size);
                surface.pop();
            }
        }
        let (date, title) = (self.imprint.date(), format!("{}: {}", self.view.title, self.view.project));
        let date =
            DateTime::new(date.year().unsigned_abs()).month(date.month().unsigned_abs()).day(date.day().unsigned_abs());
        let metadata = Metadata::new().title(title.clone()).document_id(title).language(self.view.language.to_owned());
        document.set_metadata(metadata.creator(self.imprint.creator()).creation_date(date));
        let mut outline = Outline::new();
        for (title, page) in &self.bookmarks {
            outline.push_child(OutlineNode::new(title.clone(), XyzDestination::new(*page, Point::from_xy(0.0, 0.0))));
        }
        document.set_outline(outline);
        for Attachment { name, bytes, is_input } in self.attachments {
            document.embed_file(EmbeddedFile {
                path: name.clone(),
                mime_type: MimeType::new(world::media_type(name)),
                description: Some(name.clone()),
                association_kind: if *is_input { AssociationKind::Source } else { AssociationKind::Data },
                data: bytes.to_vec().into(),
                modification_date: Some(date),
                compress: Some(true),
                location: None,
            });
        }
        document.finish().map_err(|error| format!("{error:?}"))
    }
}
