package milp

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/simplex"
	"github.com/paretoscope/paretoscope/internal/frontier"
)

const (
	// propagationSlack is the benefit of the doubt that a row gets, as a share of its terms' size.
	propagationSlack = 1e-9
	// largestDerived is the largest bound worth deriving. Larger ones only hurt the simplex.
	largestDerived = 1e9
)

// A Change confines an integer variable to the range from Lower to Upper.
type Change struct {
	Variable     int32
	Lower, Upper float64
}

// A Domain holds the variables' bounds at the current node, and keeps a simplex in step with them.
// That simplex has the problem's rows, then the two objectives.
type Domain struct {
	Lower, Upper []float64

	problem *problem.Problem
	lp      *simplex.Solver
	rows    []simplex.Row // the problem's, the objectives, and the cuts
	rowsOf  [][]int32     // for each integer variable, the problem's rows that hold it
	trail   []Change
	pending []int32
	queued  []bool
	crossed bool
}

// NewDomain returns the domain of the whole problem.
func NewDomain(p *problem.Problem, lp *simplex.Solver) *Domain {
	d := &Domain{problem: p, lp: lp, Lower: slices.Clone(p.Lower), Upper: slices.Clone(p.Upper)}
	d.rows, d.rowsOf = slices.Concat(p.Rows, p.ObjectiveRows()), make([][]int32, len(p.Names))
	for i, row := range p.Rows {
		for _, j := range row.Index {
			if p.Integer[j] {
				d.rowsOf[j] = append(d.rowsOf[j], int32(i))
			}
		}
	}
	return d
}

// Restart returns to the whole problem, within the box and the cuts. Every row is then due to propagate.
func (d *Domain) Restart(box frontier.Box, cuts []simplex.Row) {
	d.Undo()
	d.rows = append(d.rows[:len(d.problem.Rows)+2], cuts...)
	d.queued = make([]bool, len(d.rows))
	d.Confine(box)
	for i := range d.rows {
		d.enqueue(int32(i))
	}
}

// Confine sets the limits on the objectives.
func (d *Domain) Confine(box frontier.Box) {
	for k := range 2 {
		i := len(d.problem.Rows) + k
		d.rows[i].Lower, d.rows[i].Upper = box.Lower[k], box.Upper[k]
		d.lp.SetRowBounds(i, box.Lower[k], box.Upper[k])
		d.enqueue(int32(i))
	}
}

// Undo takes back every change.
func (d *Domain) Undo() {
	for _, c := range d.trail {
		d.set(int(c.Variable), d.problem.Lower[c.Variable], d.problem.Upper[c.Variable])
	}
	d.trail, d.crossed = d.trail[:0], false
	d.forget()
}

// Return restores the bounds that a node ended with.
func (d *Domain) Return(n *Node) {
	d.Undo()
	for ; n != nil; n = n.Parent {
		d.Replay(n.Changes)
	}
}

// Mark returns the present place in the trail of changes.
func (d *Domain) Mark() int { return len(d.trail) }

// Since returns a copy of the changes made since the mark.
func (d *Domain) Since(mark int) []Change { return slices.Clone(d.trail[mark:]) }

// Replay makes changes whose consequences are known already. Their order does not matter.
func (d *Domain) Replay(changes []Change) {
	for _, c := range changes {
		d.apply(c)
	}
}

// Tighten makes a change, for the next Propagate to follow up.
func (d *Domain) Tighten(c Change) {
	if !d.apply(c) {
		return
	}
	for _, i := range d.rowsOf[c.Variable] {
		d.enqueue(i)
	}
	for i := len(d.problem.Rows); i < len(d.rows); i++ {
		d.enqueue(int32(i))
	}
}

// FixByReducedCost keeps each integer variable near enough to its bound in the simplex's solution x that the
// objective rises by no more than the room.
func (d *Domain) FixByReducedCost(x []float64, room float64) {
	if math.IsInf(room, 1) {
		return
	}
	for _, j := range d.problem.Integers {
		lower, upper := d.Lower[j], d.Upper[j]
		if lower == upper {
			continue
		}
		rate := d.lp.ReducedCost(j)
		if math.Abs(rate)*(upper-lower) <= room {
			continue
		}
		switch steps := math.Floor(room/math.Abs(rate) + 1e-9); {
		case !(steps < 1e6):
		case rate > 0 && x[j] == lower:
			d.Tighten(Change{int32(j), lower, lower + steps})
		case rate < 0 && x[j] == upper:
			d.Tighten(Change{int32(j), upper - steps, upper})
		}
	}
}

// Loose returns a branch for an x that is whole or nearly so: a variable that is not fixed, or -1, and the top
// of its lower side. It prefers one that is not quite whole, and then one that the objectives depend on.
func (d *Domain) Loose(x []float64) (chosen int, floor float64) {
	chosen, best := -1, -1.0
	for _, j := range d.problem.Integers {
		merit := math.Abs(x[j] - math.Round(x[j]))
		if d.problem.Costs[0][j] != 0 || d.problem.Costs[1][j] != 0 {
			merit += 1e-14
		}
		if d.Lower[j] < d.Upper[j] && merit > best {
			chosen, best = j, merit
		}
	}
	if chosen < 0 {
		return -1, 0
	}
	return chosen, min(max(math.Ceil(x[chosen])-1, d.Lower[chosen]), d.Upper[chosen]-1)
}

// Endless reports whether a search that has come this deep seems to be running away along a variable without bounds.
func (d *Domain) Endless(depth int) bool {
	return depth > deepestUnbounded+len(d.Lower) && slices.ContainsFunc(d.problem.Integers, func(j int) bool { return math.IsInf(d.Upper[j]-d.Lower[j], 1) })
}

func (d *Domain) apply(c Change) bool {
	j := int(c.Variable)
	if c.Lower <= d.Lower[j] && c.Upper >= d.Upper[j] {
		return false
	}
	d.set(j, max(c.Lower, d.Lower[j]), min(c.Upper, d.Upper[j]))
	d.trail = append(d.trail, c)
	d.crossed = d.crossed || d.Lower[j] > d.Upper[j]
	return true
}

func (d *Domain) set(j int, lower, upper float64) {
	d.Lower[j], d.Upper[j] = lower, upper
	d.lp.SetBounds(j, lower, upper)
}

func (d *Domain) enqueue(i int32) {
	if !d.queued[i] {
		d.queued[i] = true
		d.pending = append(d.pending, i)
	}
}

func (d *Domain) forget() {
	for _, i := range d.pending {
		d.queued[i] = false
	}
	d.pending = d.pending[:0]
}

// Propagate tightens the integer variables to what the rows leave them. It reports false if that is nothing.
func (d *Domain) Propagate() bool {
	defer d.forget()
	// Two rows can push a variable without bounds along for ever, so the passes are limited.
	for at := 0; at < len(d.pending) && at < 4*len(d.rows)+20 && !d.crossed; at++ {
		i := d.pending[at]
		row := &d.rows[i]
		if row.Upper < math.MaxFloat64 {
			d.propagateSide(row, 1, row.Upper)
		}
		if row.Lower > -math.MaxFloat64 {
			d.propagateSide(row, -1, -row.Lower)
		}
		d.queued[i] = false
	}
	return !d.crossed
}

// propagateSide draws the consequences of sign·row ≤ limit.
func (d *Domain) propagateSide(row *simplex.Row, sign, limit float64) {
	least, size, widest, unbounded := 0.0, math.Abs(limit), 0.0, 0
	for k, j := range row.Index {
		a, low, high := sign*row.Value[k], d.Lower[j], d.Upper[j]
		if a < 0 {
			low, high = high, low
		}
		if term := a * low; term < -math.MaxFloat64 {
			unbounded++
		} else {
			least += term
			size += math.Abs(term)
		}
		if span := a * (high - low); span > widest && d.problem.Integer[j] {
			widest = span
		}
	}
	room := limit - least + propagationSlack*size
	if unbounded == 0 && room < 0 {
		d.crossed = true
	}
	if d.crossed || unbounded > 1 || widest <= room {
		return
	}
	for k, j := range row.Index {
		a, low, high := sign*row.Value[k], d.Lower[j], d.Upper[j]
		if a < 0 {
			low, high = high, low
		}
		if a*(high-low) <= room || !d.problem.Integer[j] || math.IsInf(low, 0) != (unbounded == 1) {
			continue
		}
		if unbounded == 1 {
			low = 0 // the one unbounded term is not part of least
		}
		switch reach := low + room/a; {
		case math.Abs(reach) > largestDerived:
		case a > 0:
			d.Tighten(Change{j, math.Inf(-1), math.Floor(reach + 1e-9)})
		default:
			d.Tighten(Change{j, math.Ceil(reach - 1e-9), math.Inf(1)})
		}
	}
}
