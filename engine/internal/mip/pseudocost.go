package mip

import (
	"cmp"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/problem"
)

const (
	// integrality is the distance from an integer at which a value is worth branching on.
	integrality = 1e-6
	// A trial of a branch takes at most trialPivots. Trials end once lookahead variables in a row are no better.
	trialPivots = 12
	lookahead   = 4
	// So that trials never outweigh the search, there are firstTrials, and trialsEarned more with each branch.
	firstTrials  = 150.0
	trialsEarned = 0.5
	// A trial that raises neither bound counts as idleTrialCost more. The relaxation is degenerate, and others will tell as little.
	idleTrialCost = 10
)

// Fractional reports whether a value is worth branching on.
func Fractional(value float64) bool {
	fraction := value - math.Floor(value)
	return fraction >= integrality && fraction <= 1-integrality
}

// PseudoCosts remember how much the bound rose, for each unit that a branch moved a variable.
type PseudoCosts struct {
	integers []int
	first    []int         // those that a branch takes first
	own      []*[2]average // by variable, down and up
	overall  *[2]average
	credit   *float64 // the variables that may still be tried

	candidates []candidate
}

type candidate struct {
	variable int
	score    float64
}

type average struct{ sum, count float64 }

func (a average) or(fallback float64) float64 {
	if a.count == 0 {
		return fallback
	}
	return a.sum / a.count
}

// NewPseudoCosts returns pseudo-costs with no history.
func NewPseudoCosts(p *problem.Problem) *PseudoCosts {
	c := &PseudoCosts{integers: p.Integers, overall: new([2]average), credit: new(firstTrials)}
	all := make([][2]average, len(p.Names))
	for j := range all {
		c.own = append(c.own, &all[j])
	}
	return c
}

// Clone returns pseudo-costs for the same problem, with the same history so far.
func (c *PseudoCosts) Clone(scale float64) *PseudoCosts {
	clone := &PseudoCosts{integers: c.integers, first: c.first, overall: new(*c.overall), credit: new(firstTrials / 10)}
	all := make([][2]average, len(c.own))
	for j := range all {
		all[j] = *c.own[j]
		all[j][0].sum *= scale
		all[j][1].sum *= scale
		clone.own = append(clone.own, &all[j])
	}
	clone.overall[0].sum *= scale
	clone.overall[1].sum *= scale
	return clone
}

// For returns a view for a reduced problem, whose variables have the given numbers here. Both learn together.
func (c *PseudoCosts) For(p *problem.Problem, numbers []int) *PseudoCosts {
	view := &PseudoCosts{integers: p.Integers, overall: c.overall, credit: c.credit, own: make([]*[2]average, len(numbers))}
	for at, j := range numbers {
		view.own[at] = c.own[j]
		if _, isFirst := slices.BinarySearch(c.first, j); isFirst {
			view.first = append(view.first, at)
		}
	}
	return view
}

// PrioritiseIndicators has branches take first the integers that switch several others off, by rows such as x ≤ y.
func (c *PseudoCosts) PrioritiseIndicators(p *problem.Problem) {
	switched := make([]int, len(p.Names))
	for _, row := range p.Rows {
		if len(row.Index) != 2 || row.Value[0]*row.Value[1] > 0 {
			continue
		}
		for at, j := range row.Index {
			if row.Value[at] < 0 && row.Upper == 0 && row.Lower < 0 || row.Value[at] > 0 && row.Lower == 0 && row.Upper > 0 {
				switched[j]++
			}
		}
	}
	c.first = slices.DeleteFunc(slices.Clone(p.Integers), func(j int) bool { return switched[j] < 2 })
}

// eligible returns the variables that a branch at x may take.
func (c *PseudoCosts) eligible(x []float64) []int {
	if slices.ContainsFunc(c.first, func(j int) bool { return Fractional(x[j]) }) {
		return c.first
	}
	return c.integers
}

// RecordBranch notes what the branch to a node raised the bound by, the first time that it is told.
func (c *PseudoCosts) RecordBranch(n *Node, rise float64) {
	if n.Distance != 0 && math.Abs(rise) < math.MaxFloat64 {
		c.record(int(n.Branch.Variable), n.Distance, max(rise, 0))
	}
	n.Distance = 0
}

// record notes that moving variable j by the signed distance raised the bound.
func (c *PseudoCosts) record(j int, distance, rise float64) {
	way := 0
	if distance > 0 {
		way = 1
	}
	for _, a := range [2]*average{&c.own[j][way], &c.overall[way]} {
		a.sum += rise / max(math.Abs(distance), 0.01)
		a.count++
	}
}

// Choose returns the fractional variable whose two branches promise the largest product of rises,
// or -1 if x is integral.
func (c *PseudoCosts) Choose(x []float64) int {
	chosen, best := -1, -1.0
	for _, j := range c.eligible(x) {
		if Fractional(x[j]) {
			if score := c.promise(j, x[j]); score > best {
				chosen, best = j, score
			}
		}
	}
	return chosen
}

func (c *PseudoCosts) promise(j int, value float64) float64 {
	fraction := value - math.Floor(value)
	return c.score(fraction*c.own[j][0].or(c.overall[0].or(1)), (1-fraction)*c.own[j][1].or(c.overall[1].or(1)))
}

func (c *PseudoCosts) untried(j int) bool {
	return *c.credit > 0 && min(c.own[j][0].count, c.own[j][1].count) == 0
}

func (c *PseudoCosts) score(down, up float64) float64 {
	least := 1e-4*(c.overall[0].or(1)+c.overall[1].or(1)) + 1e-100 // so that a side with no rise does not hide the other
	return (down + least) * (up + least)
}

// ChooseByStrongBranching is Choose, but first tries both branches of the promising variables that have no history
// (Achterberg, Koch and Martin, "Branching rules revisited"). The optimum of lp may rise by gap
// before its node closes. A rise in lp counts as scale times as much.
func (c *PseudoCosts) ChooseByStrongBranching(lp *LP, d *Domain, gap, scale float64) (int, error) {
	x := lp.X
	c.candidates = c.candidates[:0]
	for _, j := range c.eligible(x) {
		if Fractional(x[j]) {
			c.candidates = append(c.candidates, candidate{j, c.promise(j, x[j])})
		}
	}
	if len(c.candidates) == 1 {
		return c.candidates[0].variable, nil
	}
	slices.SortFunc(c.candidates, func(a, b candidate) int { return cmp.Or(cmp.Compare(b.score, a.score), a.variable-b.variable) })
	*c.credit += trialsEarned
	best, remaining := candidate{-1, -1}, lookahead
	for _, next := range c.candidates {
		if j := next.variable; c.untried(j) {
			*c.credit--
			floor := math.Floor(x[j])
			down, err := lp.TryBranch(j, d.Lower(j), floor, trialPivots, gap)
			if err != nil {
				return -1, err
			}
			up, err := lp.TryBranch(j, floor+1, d.Upper(j), trialPivots, gap)
			if err != nil || math.IsInf(down+up, 1) {
				return j, err
			}
			if down+up < 1e-9*lp.TypicalTerm() {
				*c.credit -= idleTrialCost
			}
			c.record(j, floor-x[j], down*scale)
			c.record(j, floor+1-x[j], up*scale)
			next.score = c.score(down*scale, up*scale)
		}
		if next.score > best.score {
			best, remaining = next, lookahead
		} else {
			remaining--
		}
		if remaining == 0 {
			break
		}
	}
	return best.variable, nil
}
