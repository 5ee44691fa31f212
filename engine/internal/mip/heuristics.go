package mip

import (
	"errors"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/mip/local"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/internal/frontier"
)

// shifted returns a solution with each general integer moved as far as the rows allow, where that harms neither objective.
// A query for one objective leaves the other's variables anywhere, such as a peak load far above the loads.
func (s *Solver) shifted(x []float64) []float64 {
	p := s.problem
	x = slices.Clone(x)
	for _, j := range p.Integers {
		least, most := min(p.Costs[0][j], p.Costs[1][j]), max(p.Costs[0][j], p.Costs[1][j])
		way, move := -1.0, x[j]-p.Lower[j]
		if least < 0 {
			way, move = 1, p.Upper[j]-x[j]
		}
		if least < 0 == (most > 0) || move < 1 || p.Upper[j]-p.Lower[j] == 1 {
			continue
		}
		if s.rowsOf == nil {
			s.rowsOf = p.RowsOf()
		}
		for _, i := range s.rowsOf[j] {
			row := &p.Rows[i]
			rate := way * row.Value[slices.Index(row.Index, int32(j))]
			if activity := row.Activity(x); rate > 0 {
				move = min(move, math.Floor((row.Upper-activity)/rate))
			} else {
				move = min(move, math.Floor((row.Lower-activity)/rate))
			}
			if move < 1 {
				break
			}
		}
		if move >= 1 && move < math.MaxFloat64 {
			x[j] += way * move
		}
	}
	return x
}

// longQuery is the work from which a query shares its turns with the local search.
const longQuery = 1_000_000

// SearchesLocally reports whether the solver has a local search, which needs all the variables to be integers.
func (s *Solver) SearchesLocally() bool {
	return s.Parts&Heuristics != 0 && len(s.problem.Integers) == len(s.problem.Names)
}

// SearchLocally lets the local search add to the known solutions, if its turn is due, and reports whether it was.
func (s *Solver) SearchLocally(t local.Turn) (bool, error) {
	if s.local == nil && s.SearchesLocally() {
		s.local = local.New(s.problem, s.meter, &s.pool)
	}
	if s.local == nil || !s.local.Due() {
		return false, nil
	}
	return true, s.local.Improve(t)
}

// helpLocally follows a plunge. The local search may find a better incumbent near its last relaxation.
func (s *Solver) helpLocally() error {
	if !s.strong() || !s.plain() || s.NodeLimit > 0 || s.work() < longQuery {
		return nil
	}
	before := s.meter.Operations
	searched, err := s.SearchLocally(local.Turn{Relaxed: s.tree.LP.X, Ceiling: s.Box.Upper})
	if searched {
		s.start += s.meter.Operations - before
		s.offerKnown()
	}
	return err
}

// easyNodes is the most that a query may have taken for its objective to guide a descent, and what each step of that gets.
const easyNodes = 5

// descend finds incumbents for a query whose objective is one integer variable, such as a longest trip, and reports whether
// it was one. The relaxation spreads such a maximum thinly, at the price of many pivots. A limit on it fixes variables
// instead, so the other objective, if that is easy, is minimised under limits that fall by growing strides.
func (s *Solver) descend(q Query) (bool, error) {
	k := q.objective()
	if k < 0 || s.tree.LP.formulation.Parts&Heuristics == 0 || !s.easy[1-k] || !math.IsInf(q.Box.Upper[1-k], 1) ||
		!s.problem.Axes[k].Integral || len(s.problem.ObjectiveRows()[k].Index) != 1 {
		return false, nil
	}
	s.pose(q)
	if s.best == nil {
		return false, nil
	}
	best := s.best.Z[k]
	for stride, growth := 1.0, 2.0; stride >= 1; stride = math.Floor(stride * growth) {
		v, err := s.Minimize(Query{Weights: frontier.Unit(1 - k), Box: q.Box.AtMost(k, best-stride), NodeLimit: easyNodes})
		switch {
		case err == nil:
			best, stride = v.Z[k], max(stride, (best-v.Z[k])/2)
		case errors.Is(err, problem.ErrInfeasible):
			growth = 0.5
		default:
			return false, err
		}
		if stride > 1e9 {
			break // the objective may have no finite best
		}
	}
	return true, nil
}
