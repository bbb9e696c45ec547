//! The linear system of one Newton step, by faer's sparse Cholesky. Only this file names faer.
//!
//! A pipe network fills in little, so the simplicial form is as fast as the supernodal one, and it
//! keeps faer's dense kernels, whose sums differ between processors, out of the results.

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::simplicial::{self, SymbolicSimplicialCholesky};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMat};

/// The weighted Laplacian of a graph. Its ordering and pattern are found once.
pub struct Laplacian {
    ends: Vec<[usize; 2]>,
    /// By node: its row, in the order that fills in least.
    rows: Vec<usize>,
    pattern: SymbolicSparseColMat<usize>,
    /// By link: where its entry stands among the values.
    slots: Vec<usize>,
    symbolic: SymbolicSimplicialCholesky<usize>,
    factor: Vec<f64>,
    scratch: MemBuffer,
}

impl Laplacian {
    /// `None` where memory runs out.
    pub fn over(size: usize, ends: Vec<[usize; 2]>) -> Option<Self> {
        let mut rows: Vec<usize> = (0..size).collect();
        let (unordered, _) = upper_triangle(&rows, &ends);
        let mut scratch = MemBuffer::try_new(StackReq::any_of(&[
            amd::order_scratch::<usize>(size, unordered.row_idx().len()),
            simplicial::prefactorize_symbolic_cholesky_scratch::<usize>(size, 0),
            simplicial::factorize_simplicial_symbolic_cholesky_scratch::<usize>(size),
            simplicial::factorize_simplicial_numeric_llt_scratch::<usize, f64>(size),
        ]))
        .ok()?;
        let stack = MemStack::new(&mut scratch);
        amd::order(&mut vec![0; size], &mut rows, unordered.as_ref(), amd::Control::default(), stack).ok()?;
        let (pattern, slots) = upper_triangle(&rows, &ends);
        let (mut tree, mut counts) = (vec![0; size], vec![0; size]);
        let tree = simplicial::prefactorize_symbolic_cholesky(&mut tree, &mut counts, pattern.as_ref(), stack);
        let symbolic =
            simplicial::factorize_simplicial_symbolic_cholesky(pattern.as_ref(), tree, &counts, stack).ok()?;
        Some(Self { ends, rows, pattern, slots, factor: vec![0.0; symbolic.len_val()], symbolic, scratch })
    }

    /// The solution for `known`, which is zero at the nodes that are `held`. `None` if there is none.
    pub fn solve(&mut self, weights: &[f64], held: &[bool], known: &[f64]) -> Option<Vec<f64>> {
        let diagonal = |node: usize| self.pattern.col_ptr()[self.rows[node] + 1] - 1;
        let mut values = vec![0.0; self.pattern.row_idx().len()];
        for (([first, second], slot), weight) in self.ends.iter().copied().zip(&self.slots).zip(weights) {
            values[diagonal(first)] += weight;
            values[diagonal(second)] += weight;
            if !held[first] && !held[second] {
                values[*slot] -= weight;
            }
        }
        let mut ordered = vec![0.0; known.len()];
        for (node, row) in self.rows.iter().enumerate() {
            if held[node] {
                values[diagonal(node)] = 1.0;
            } else {
                ordered[*row] = known[node];
            }
        }
        let (matrix, stack) = (SparseColMatRef::new(self.pattern.as_ref(), &values), MemStack::new(&mut self.scratch));
        simplicial::factorize_simplicial_numeric_llt(
            &mut self.factor,
            matrix,
            Default::default(),
            &self.symbolic,
            stack,
        )
        .ok()?;
        let column = faer::MatMut::from_column_major_slice_mut(&mut ordered, known.len(), 1);
        simplicial::SimplicialLltRef::new(&self.symbolic, &self.factor).solve_in_place_with_conj(
            faer::Conj::No,
            column,
            faer::Par::Seq,
            stack,
        );
        Some(self.rows.iter().map(|row| ordered[*row]).collect())
    }
}

/// The pattern with each node in its row, and the place in it of each link. A column ends with its diagonal.
fn upper_triangle(rows: &[usize], ends: &[[usize; 2]]) -> (SymbolicSparseColMat<usize>, Vec<usize>) {
    let size = rows.len();
    let entry = |[first, second]: &[usize; 2]| (rows[*first].max(rows[*second]), rows[*first].min(rows[*second]));
    let mut entries: Vec<(usize, usize)> = ends.iter().map(entry).chain((0..size).map(|row| (row, row))).collect();
    entries.sort_unstable();
    entries.dedup();
    let slots = ends.iter().map(|ends| entries.partition_point(|other| *other < entry(ends))).collect();
    let starts = (0..=size).map(|column| entries.partition_point(|(other, _)| *other < column)).collect();
    (SymbolicSparseColMat::new_checked(size, size, starts, None, entries.iter().map(|(_, row)| *row).collect()), slots)
}
