// Package local is a Pareto local search on a problem whose variables are all integers. It needs no relaxation, so it finds
// solutions where dives fail, and at a small part of their cost.
//
//	local.go    its turns, and the current solution     chains.go  a solution's neighbours, by ejection chains
//	archive.go  the solutions so far, and their holes   walk.go    a way through infeasible solutions, toward a target
package local

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/lp/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/lp/slice"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
	"github.com/paretoscope/paretoscope/internal/frontier"
)

// Nobody knows beforehand how long a run will be, but one with more points is longer. So the search's work goes by the
// archive's size, up to mostCounted solutions.
const (
	mostCounted = 40
	// A solution earns reward times the share of the ranges by which it gains on the archive, up to mostGain.
	reward, mostGain = 60_000_000, 0.02
	// savingsEach is the most that may be saved for each solution.
	savingsEach = 100_000
	// Beside what it earns, the search gets longShare of the run's other work, and the geometric mean of that work and
	// advanceEach for each solution. The first counts in a long run, and the second early on.
	longShare, advanceEach = 0.04, 20_000
	// Whatever it earns, it takes at most mostAhead more than all the other work. An unbounded objective would pay for ever.
	mostAhead = 30_000_000
)

// rowTolerance lets rounding errors in a row's running activity pass.
const rowTolerance = 1e-9

// A Search adds solutions to an archive. Its random choices are the same in every run.
type Search struct {
	problem *problem.Problem
	meter   *meter.Meter
	slice   *slice.LP // checks a solution afresh
	rows    []row     // the problem's, and then its two objectives
	columns [][]entry
	random  *rand.Rand

	x        []float64
	rounding bool // it started from that of a relaxation
	// Its work: on the current start, in all, beyond what it had earned, and what it has earned and not used.
	work, spent, advanced, savings int

	archive
	chains
	walk
}

// A row has its activity at the current solution.
type row struct {
	activity, lower, upper float64
	weight                 float64 // of its violation, in a walk
	unit                   float64 // the mean size of its coefficients
	place                  int     // among a walk's violated rows, or -1
	terms                  *simplex.Row
}

type entry struct {
	row   int
	value float64
}

// A move changes one variable.
type move struct {
	variable int32
	step     float64
}

// New returns a search that starts from the solutions in a tree, and adds to them.
func New(p *problem.Problem, m *meter.Meter, solutions *frontier.Tree) *Search {
	s := &Search{problem: p, meter: m, slice: slice.New(p, m), columns: make([][]entry, len(p.Names)), random: rand.New(rand.NewPCG(1, 1))}
	s.tree, s.explored, s.tries = solutions, map[frontier.Point]bool{}, map[frontier.Point]int{}
	all := slices.Concat(p.Rows, p.ObjectiveRows())
	for i := range all {
		terms := &all[i]
		s.rows = append(s.rows, row{lower: terms.Lower - rowTolerance, upper: terms.Upper + rowTolerance, terms: terms})
		for at, j := range terms.Index {
			s.columns[j] = append(s.columns[j], entry{i, terms.Value[at]})
		}
	}
	s.prepareWalks()
	return s
}

// Due reports whether the search may take a turn.
func (s *Search) Due() bool {
	others, size := float64(s.meter.Operations-s.spent), float64(s.counted())
	return size > 0 && float64(s.spent) < others+mostAhead &&
		(s.savings > 0 || float64(s.advanced) < longShare*others+math.Sqrt(advanceEach*size*others))
}

func (s *Search) counted() int { return min(s.tree.Len(), mostCounted) }

// A Turn is one call on the search.
type Turn struct {
	// Work, if not zero, ends it early.
	Work int
	// Relaxed, if set, is a relaxation's solution. The turn begins with a walk from its rounding, toward a target under the
	// Ceiling, unless the last turn had time for nothing else.
	Relaxed []float64
	Ceiling frontier.Point
}

// Improve explores the archive's new solutions and walks toward its widest holes, while that is due. Its only errors are the meter's.
func (s *Search) Improve(t Turn) error {
	s.refresh()
	for start := s.spent; s.Due() && (t.Work == 0 || s.spent-start < t.Work); {
		var err error
		s.rounding = t.Relaxed != nil && !s.rounding && s.spent == start
		if s.rounding {
			s.startFrom(s.rounded(t.Relaxed))
			err = s.walkUnder(frontier.Ideal(t.Ceiling, s.cornerOver(s.problem.Vertex(t.Relaxed).Z)))
		} else if v, found := s.unexplored(); found {
			err = s.explore(v)
		} else {
			from, target := s.widestHole()
			s.startFrom(from.X)
			err = s.walkUnder(target)
		}
		if err != nil {
			return err
		}
		paid := min(s.savings, s.work)
		s.savings, s.advanced, s.spent = s.savings-paid, s.advanced+s.work-paid, s.spent+s.work
		if err := s.meter.Spend(s.work); err != nil {
			return err
		}
	}
	return nil
}

func (s *Search) rounded(x []float64) []float64 {
	x = slices.Clone(x)
	for j, value := range x {
		x[j] = min(max(math.Floor(value+0.5), s.problem.Lower[j]), s.problem.Upper[j])
	}
	return x
}

// startFrom makes x the current solution.
func (s *Search) startFrom(x []float64) {
	s.x, s.work = append(s.x[:0], x...), 8*len(s.sorted)
	for i := range s.rows {
		r := &s.rows[i]
		r.activity = r.terms.Activity(s.x)
		s.work += len(r.terms.Index) + 4
	}
}

func (s *Search) objective(k int) *row { return &s.rows[len(s.problem.Rows)+k] }

func (s *Search) point() frontier.Point {
	return frontier.Point{s.objective(0).activity, s.objective(1).activity}
}

func (s *Search) allows(m move) bool {
	to := s.x[m.variable] + m.step
	return s.problem.Lower[m.variable] <= to && to <= s.problem.Upper[m.variable]
}

func (s *Search) apply(m move) {
	s.x[m.variable] += m.step
	for _, e := range s.columns[m.variable] {
		s.rows[e.row].activity += m.step * e.value
	}
	s.work += 2 * len(s.columns[m.variable])
}

func (s *Search) undo(m move) { s.apply(move{m.variable, -m.step}) }

// shortfall is what an activity lacks of the row's range. It is negative if the activity is too large.
func (r *row) shortfall(activity float64) float64 {
	switch {
	case activity > r.upper:
		return r.upper - activity
	case activity < r.lower:
		return r.lower - activity
	}
	return 0
}

func (r *row) violated() bool { return r.shortfall(r.activity) != 0 }
