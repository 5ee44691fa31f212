package benders

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/frontier"
	"github.com/paretoscope/paretoscope/engine/internal/meter"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/simplex"
)

// A subproblem is (11): the linear program in x that remains when y is fixed.
type subproblem struct {
	*cutter
	meter *meter.Meter
	lp    *simplex.Solver
	known func(*cut) bool // whether the master has a cut already

	first     simplex.Basis // where the last sweep began, if the basis has moved on since
	pi, other []float64
}

// A finding is the subproblem's answer to a proposal.
type finding struct {
	cuts  []*cut           // new ones that the proposal violates
	chain []frontier.Point // the points found, as values of θ; none if the subproblem is infeasible
	// x is the solution that comes nearest to θ, and gap is by how much it is worse.
	x          []float64
	gap        float64
	degenerate int // pivots
}

// newSubproblem returns the subproblem that answers points, or else the one that answers rays.
func newSubproblem(s *split, rays bool, known func(*cut) bool, m *meter.Meter) *subproblem {
	sub := &subproblem{cutter: newCutter(s), meter: m, lp: simplex.New(s.sub, m), known: known}
	sub.pi, sub.other = make([]float64, len(s.links)), make([]float64, len(s.links))
	if rays {
		for j := range s.x {
			sub.lp.SetBounds(j, receded(s.sub.Lower[j]), receded(s.sub.Upper[j]))
		}
	}
	return sub
}

// receded is a limit as it looks from infinitely far away.
func receded(limit float64) float64 {
	if math.IsInf(limit, 0) {
		return limit
	}
	return 0
}

// minimize answers a proposal for one weighted sum, as single-objective Benders decomposition does.
func (s *subproblem) minimize(p proposal, w frontier.Point) (f finding, err error) {
	if f.cuts, err = s.solve(p, w); err != nil || f.cuts != nil {
		return f, err
	}
	reached := frontier.Point(s.lp.Point())
	f.chain, f.x, f.gap = []frontier.Point{reached}, make([]float64, len(s.x)), reached.Dot(w)-p.theta().Dot(w)
	s.lp.Values(f.x)
	return f, s.offer(&f, p, w)
}

// explore is Algorithm 2. It sweeps the subproblem's frontier, with a cut for λ = 1, one for each
// breakpoint if weighted cuts are allowed, and one for λ = 0.
func (s *subproblem) explore(p proposal, weighted bool) (f finding, err error) {
	if len(s.first) > 0 {
		s.lp.SetBasis(s.first)
		s.first = s.first[:0]
	}
	w := frontier.Unit(0)
	if f.cuts, err = s.solve(p, w); err != nil || f.cuts != nil {
		return f, err
	}
	s.first = s.lp.SaveBasis(s.first)
	nearest := newApproach(p.theta(), len(s.x))
	f.chain = append(f.chain, nearest.visit(s.lp))
	for err = s.offer(&f, p, w); err == nil; {
		var pivot simplex.Pivot
		var status simplex.Status
		switch pivot, status, err = s.lp.PivotToward(1); {
		case err != nil:
		case status == simplex.Unbounded:
			err = problem.UnboundedError{Objective: 1}
		case status == simplex.Optimal:
			f.x, f.gap = nearest.best, nearest.gap
			return f, s.offer(&f, p, frontier.Unit(1))
		case !pivot.Moved:
			f.degenerate++
		default:
			f.chain = append(f.chain, nearest.visit(s.lp))
			if next := shares(pivot.Weights); weighted && next[1] > w[1]*(1+noise) {
				w = next
				err = s.offer(&f, p, w)
			}
		}
	}
	return f, err
}

// solve fixes y and minimises a weighted sum. If that is infeasible, it returns the feasibility cut.
func (s *subproblem) solve(p proposal, w frontier.Point) ([]*cut, error) {
	for i, link := range s.links {
		lower, upper, used := link.Lower, link.Upper, link.Activity(p.values)
		if p.ray {
			lower, upper = receded(lower), receded(upper)
		}
		s.lp.SetRowBounds(i, lower-used, upper-used)
	}
	s.lp.SetWeights(w)
	// A cut that the master has, or cannot tell from its point, means that y is feasible but for rounding.
	for factor := 1.0; factor <= loosest; factor *= 4 {
		switch status, err := s.lp.SolveLoosely(factor); {
		case err != nil || status == simplex.Optimal:
			return nil, err
		case status == simplex.Unbounded:
			return nil, unboundedAt(w)
		}
		s.lp.FarkasRay(s.pi)
		c, err := s.cut(s.pi, frontier.Point{})
		if err != nil {
			return nil, err
		}
		if c.depth = c.violation(p); c.depth > leastViolation && !s.known(c) {
			return []*cut{c}, nil
		}
	}
	return nil, meter.Numerical
}

// unboundedAt is the verdict on a weighted sum without a best. It can only be true of a single
// objective, for weights are mixed once both are known to be bounded.
func unboundedAt(w frontier.Point) error {
	if w[0] == 0 {
		return problem.UnboundedError{Objective: 1}
	}
	return problem.UnboundedError{Objective: 0}
}

// offer adds to f the optimality cut of the current basis, which is optimal for w, if it is violated and new.
func (s *subproblem) offer(f *finding, p proposal, w frontier.Point) error {
	reached := frontier.Point(s.lp.Point())
	vacuous := (w[0] == 0 || s.costless[0]) && (w[1] == 0 || s.costless[1])
	if vacuous || !p.blank && reached.Dot(w) <= p.theta().Dot(w)+leastViolation {
		return nil
	}
	s.lp.Duals(0, s.pi)
	s.lp.Duals(1, s.other)
	for i := range s.pi {
		var mixed sum
		mixed.add(w[0] * s.pi[i])
		mixed.add(w[1] * s.other[i])
		s.pi[i] = mixed.cleaned()
	}
	c, err := s.cut(s.pi, w)
	if err != nil {
		return err
	}
	c.reached, c.depth = reached, c.violation(p)
	if (p.blank || c.depth > leastViolation) && !s.known(c) && !slices.ContainsFunc(f.cuts, c.equals) {
		f.cuts = append(f.cuts, c)
	}
	return s.meter.Spend(len(s.unit) + len(s.pi))
}

// An approach follows a sweep, and keeps the solution whose point comes nearest to covering a target.
// It may lie inside an edge.
type approach struct {
	target, at    frontier.Point
	x, last, best []float64
	gap           float64
}

func newApproach(target frontier.Point, variables int) *approach {
	values := func() []float64 { return make([]float64, variables) }
	return &approach{target: target, x: values(), last: values(), best: values(), gap: math.Inf(1)}
}

// visit takes in the solver's current vertex and the edge that led to it, and returns its point.
func (a *approach) visit(lp *simplex.Solver) frontier.Point {
	from, started := a.at, !math.IsInf(a.gap, 1)
	a.x, a.last, a.at = a.last, a.x, lp.Point()
	lp.Values(a.x)
	excess := func(z frontier.Point) float64 { return max(z[0]-a.target[0], z[1]-a.target[1]) }
	if gap := excess(a.at); gap < a.gap {
		a.gap = gap
		copy(a.best, a.x)
	}
	// Along an edge one excess grows and the other shrinks, so the best place is where they are equal.
	lead := func(z frontier.Point) float64 { return z[0] - a.target[0] - (z[1] - a.target[1]) }
	if started && lead(from) < 0 && lead(a.at) > 0 {
		t := lead(from) / (lead(from) - lead(a.at))
		if gap := excess(from.Toward(a.at, t)); gap < a.gap-leastViolation*(1+largest(a.target[:])) {
			a.gap = gap
			for j, v := range a.last {
				a.best[j] = v + t*(a.x[j]-v)
			}
		}
	}
	return a.at
}
