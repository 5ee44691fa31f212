package simplex

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/lp/lu"
	"github.com/paretoscope/paretoscope/engine/internal/lp/sparse"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
)

// A Row is the constraint Lower ≤ Σ Value[k]·x[Index[k]] ≤ Upper. No index occurs twice.
type Row struct {
	Index        []int32
	Value        []float64
	Lower, Upper float64
}

// Activity is the row's sum at x.
func (r *Row) Activity(x []float64) float64 {
	sum := 0.0
	for k, j := range r.Index {
		sum += r.Value[k] * x[j]
	}
	return sum
}

// IsPlainSum reports whether every coefficient is 1.
func (r *Row) IsPlainSum() bool {
	return !slices.ContainsFunc(r.Value, func(a float64) bool { return a != 1 })
}

// Range is the least and the greatest sum that the row can have within the bounds.
func (r *Row) Range(lower, upper []float64) (least, most float64) {
	for k, j := range r.Index {
		if a := r.Value[k]; a > 0 {
			least, most = least+a*lower[j], most+a*upper[j]
		} else if a < 0 {
			least, most = least+a*upper[j], most+a*lower[j]
		}
	}
	return least, most
}

// An LP is a linear program with two cost rows, both minimised.
type LP struct {
	Lower, Upper []float64
	Costs        [2][]float64
	Rows         []Row
}

// A Solver holds a copy of an LP and its latest basis.
type Solver struct {
	// PerturbsAtOnce makes the dual simplex break ties before it stalls. That pays on relaxations with many zero costs.
	PerturbsAtOnce bool

	meter *meter.Meter
	n, m  int

	// The scaled problem. Slices over variables have the logicals last.
	rows, columns sparse.Matrix
	unit          []float64 // a variable's value in the caller's terms is unit times its value here
	lower, upper  []float64
	costs         [2][]float64
	costUnit      [2]float64 // the size of a typical entry of each cost row
	weightedUnit  float64
	trueCost      []float64 // the weighted cost, in weightedUnit
	cost          []float64 // trueCost, but for the dual simplex's shifts

	// The basis and its solution.
	state   []state
	basis   []int32
	movable []int32 // the nonbasic variables that are not fixed
	factors lu.Factors
	x, d, y []float64    // d is kept for movable variables only
	sweepD  [2][]float64 // the reduced costs of each cost row, in its costUnit

	// What is up to date.
	transposed, factored, priced, sweeping bool

	// Pricing weights, by variable: dual steepest edge for basic ones and Devex for the others.
	edge, devex []float64

	// The current solve.
	primalSlack, dualSlack           float64 // the tolerances in force
	leastPrimalSlack, leastDualSlack float64
	stalled                          int // pivots since the last progress
	pivotsLeft                       int
	pinned, widened                  []savedBounds
	random                           rand.PCG

	// Work space for a pivot.
	rho, column, spare []float64 // by row
	scattered          []float64 // by variable
	alpha              []float64 // by position in movable
	alphaNoise         float64   // entries of alpha up to this size are rounding errors
	breakpoints        []breakpoint
	groups             []group
	blocking           []int32  // the rows that the primal ratio test must look at twice
	before             snapshot // of a trial
}

type savedBounds struct {
	variable     int32
	lower, upper float64
}

// New returns a solver for lp, with the weights (1, 0) and every logical basic.
func New(lp LP, m *meter.Meter) *Solver {
	n := len(lp.Lower)
	s := &Solver{meter: m, n: n, unit: columnUnits(lp), leastDualSlack: dualTolerance}
	if m.ScaleByBounds {
		unitsByBounds(lp, s.unit)
	}
	s.factors.Strict = m.StrictPivots
	s.lower, s.upper, s.state = make([]float64, n), make([]float64, n), make([]state, n)
	for j := range n {
		s.SetBounds(j, lp.Lower[j], lp.Upper[j])
	}
	for _, row := range lp.Rows {
		s.appendRow(row)
	}
	if n > 0 && slices.Max(s.unit[:n]) >= wideRange*slices.Min(s.unit[:n]) {
		s.leastDualSlack = fineDualTolerance
	}
	s.resize()
	s.SetCosts(lp.Costs)
	return s
}

// Rows is the number of rows.
func (s *Solver) Rows() int { return s.m }

// Columns is the number of variables, not counting the logicals.
func (s *Solver) Columns() int { return s.n }

// Unit is what variable j has been scaled by.
func (s *Solver) Unit(j int) float64 { return s.unit[j] }

// SetBounds changes the bounds of variable j.
func (s *Solver) SetBounds(j int, lower, upper float64) {
	lower, upper = lower/s.unit[j], upper/s.unit[j]
	if s.unit[j] < 0 {
		lower, upper = upper, lower
	}
	if s.lower[j] == s.upper[j] && lower != upper {
		s.priced = false // a fixed variable's reduced cost was not kept
	}
	if upper >= wideRange && upper < math.MaxFloat64 || lower <= -wideRange && lower > -math.MaxFloat64 {
		s.leastDualSlack = fineDualTolerance
	}
	s.lower[j], s.upper[j] = lower, upper
	s.sweeping = false
}

// SetRowBounds changes the bounds of row i.
func (s *Solver) SetRowBounds(i int, lower, upper float64) { s.SetBounds(s.n+i, lower, upper) }

// SetCosts replaces both cost rows, and sets the weights to (1, 0).
func (s *Solver) SetCosts(costs [2][]float64) {
	for k, c := range costs {
		s.costs[k] = sparse.Zeroed(s.costs[k], s.n)
		for j, v := range c {
			s.costs[k][j] = v * s.unit[j]
		}
		s.costUnit[k] = typicalSize(s.costs[k])
	}
	s.sweeping = false
	s.SetWeights([2]float64{1, 0})
}

// SetWeights makes the objective w[0] times the first cost row plus w[1] times the second.
func (s *Solver) SetWeights(w [2]float64) {
	s.weightedUnit = math.Abs(w[0])*s.costUnit[0] + math.Abs(w[1])*s.costUnit[1]
	if s.weightedUnit == 0 {
		s.weightedUnit = 1
	}
	for j := range s.n {
		s.trueCost[j] = (w[0]*s.costs[0][j] + w[1]*s.costs[1][j]) / s.weightedUnit
	}
	copy(s.cost, s.trueCost)
	s.priced = false
}

// AddRow appends a row, with its logical basic, and returns its number.
func (s *Solver) AddRow(row Row) int {
	s.appendRow(row)
	s.resize()
	return s.m - 1
}

func (s *Solver) appendRow(row Row) {
	scale := rowScale(row, s.unit)
	for k, j := range row.Index {
		if row.Value[k] != 0 {
			s.rows.Push(j, row.Value[k]*s.unit[j]*scale)
		}
	}
	s.rows.Close()
	s.unit = append(s.unit, -1/scale)
	s.lower, s.upper = append(s.lower, 0), append(s.upper, 0)
	s.state = append(s.state, basic)
	s.m++
	s.SetRowBounds(s.m-1, row.Lower, row.Upper)
}

// RemoveRows removes the rows for which drop is true, and renumbers the others in order.
// The basis stays optimal if only slack rows go.
func (s *Solver) RemoveRows(drop func(i int) bool) {
	var rows sparse.Matrix
	kept := s.n
	for i := range s.m {
		if drop(i) {
			continue
		}
		rows.Append(s.rows.At(i))
		j := s.n + i
		s.unit[kept], s.lower[kept], s.upper[kept] = s.unit[j], s.lower[j], s.upper[j]
		s.state[kept], s.edge[kept] = s.state[j], s.edge[j]
		kept++
	}
	s.rows, s.m = rows, kept-s.n
	s.unit, s.lower, s.upper, s.state = s.unit[:kept], s.lower[:kept], s.upper[:kept], s.state[:kept]
	s.resize()
}

// resize fits every slice to the number of rows, so that pivots need not allocate.
func (s *Solver) resize() {
	all := s.n + s.m
	fit := func(size int, fill float64, vectors ...*[]float64) {
		for _, v := range vectors {
			*v = slices.Grow(*v, max(size-len(*v), 0))
			for len(*v) < size {
				*v = append(*v, fill)
			}
			*v = (*v)[:size]
		}
	}
	fit(all, 0, &s.trueCost, &s.cost, &s.x, &s.d, &s.sweepD[0], &s.sweepD[1], &s.scattered)
	fit(all, 1, &s.edge, &s.devex)
	fit(s.m, 0, &s.y, &s.rho, &s.column, &s.spare)
	fit(s.n, 0, &s.alpha)
	s.movable = slices.Grow(s.movable[:0], s.n)
	s.breakpoints = slices.Grow(s.breakpoints[:0], s.n)
	s.groups = slices.Grow(s.groups[:0], s.n)
	s.blocking = slices.Grow(s.blocking[:0], s.m)
	s.transposed = false
	s.collectBasis()
}

// uniform returns a number in [0, 1). The sequence is the same in every run.
func (s *Solver) uniform() float64 { return float64(s.random.Uint64()>>11) / (1 << 53) }
