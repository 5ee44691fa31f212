// Package lu factorises a simplex basis and keeps the factors current as columns are exchanged.
//
// A basis B has m columns, each a column of A or a unit vector. Every factor is stored as an
// elimination step, an "eta": divide one entry by a pivot, then subtract multiples of it from the
// others. B⁻¹ is the lower etas in order, the upper etas in reverse, then one eta for each
// exchange since (the product form). Unit vectors need no eta, so a basis that is mostly slack costs
// little. Factor orders the basis so that column i pivots in row i, so solves permute nothing.
package lu

import (
	"math"

	"github.com/paretoscope/paretoscope/engine/internal/sparse"
)

const (
	// negligible entries are what cancellation leaves of a zero.
	negligible = 1e-14
	// maxUpdates bounds the rounding error that exchanges can pile up.
	maxUpdates = 100
)

// Factors represent B⁻¹. Their storage is reused, so once warm they do not allocate.
type Factors struct {
	lower, upper, updates etas
	// solveWork is what the updates have cost in solves; factorWork is what starting afresh costs.
	solveWork, factorWork int
	workspace
}

// Solve overwrites x with B⁻¹x.
func (f *Factors) Solve(x []float64) {
	f.lower.applyFrom(0, x)
	for k := len(f.upper.row) - 1; k >= 0; k-- {
		f.upper.apply(k, x)
	}
	f.updates.applyFrom(0, x)
}

// SolveTransposed overwrites y with B⁻ᵀy.
func (f *Factors) SolveTransposed(y []float64) {
	for k := len(f.updates.row) - 1; k >= 0; k-- {
		f.updates.applyTransposed(k, y)
	}
	for k := range f.upper.row {
		f.upper.applyTransposed(k, y)
	}
	for k := len(f.lower.row) - 1; k >= 0; k-- {
		f.lower.applyTransposed(k, y)
	}
}

// Update replaces basis column r by the column a, given as B⁻¹a.
func (f *Factors) Update(r int, solved []float64) {
	for i, v := range solved {
		if i != r && math.Abs(v) > negligible {
			f.updates.Push(int32(i), v)
		}
	}
	f.updates.close(int32(r), solved[r])
	f.solveWork += f.updates.Entries() + len(f.updates.row)
}

// Rewind takes back all but the first n exchanges.
func (f *Factors) Rewind(n int) {
	for u := &f.updates; len(u.row) > n; {
		f.solveWork -= u.Entries() + len(u.row)
		last := len(u.row) - 1
		u.Truncate(last)
		u.row, u.pivot = u.row[:last], u.pivot[:last]
	}
}

// Updates is the number of exchanges since the last factorisation.
func (f *Factors) Updates() int { return len(f.updates.row) }

// Worn reports whether factorising again would now pay for itself.
func (f *Factors) Worn() bool { return f.Updates() >= maxUpdates || f.solveWork > f.factorWork }

// Size is about the number of multiplications in one solve.
func (f *Factors) Size() int { return f.lower.Entries() + f.upper.Entries() + f.updates.Entries() }

// etas is a sequence of elimination steps. The matrix holds their off-pivot entries.
type etas struct {
	sparse.Matrix
	row   []int32
	pivot []float64
}

func (e *etas) close(row int32, pivot float64) {
	e.Close()
	e.row = append(e.row, row)
	e.pivot = append(e.pivot, pivot)
}

func (e *etas) reset() {
	e.Reset()
	e.row, e.pivot = e.row[:0], e.pivot[:0]
}

func (e *etas) applyFrom(first int, x []float64) {
	for k := first; k < len(e.row); k++ {
		e.apply(k, x)
	}
}

func (e *etas) apply(k int, x []float64) {
	if x[e.row[k]] != 0 {
		e.eliminate(k, x)
	}
}

func (e *etas) eliminate(k int, x []float64) {
	r := e.row[k]
	x[r] /= e.pivot[k]
	e.AddTo(x, k, -x[r])
}

func (e *etas) applyTransposed(k int, y []float64) {
	r := e.row[k]
	y[r] = (y[r] - e.Dot(k, y)) / e.pivot[k]
}
