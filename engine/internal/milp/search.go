package milp

import (
	"errors"
	"math"

	"github.com/paretoscope/paretoscope/engine/frontier"
	"github.com/paretoscope/paretoscope/engine/internal/meter"
	"github.com/paretoscope/paretoscope/engine/internal/simplex"
	"github.com/paretoscope/paretoscope/engine/trace"
)

var errRelaxationUnbounded = errors.New("the relaxation is unbounded")

// Endless is the stop of a search that runs away along integer variables without bounds.
const Endless meter.Stop = "the search runs on without end along integer variables that have no bounds; give them bounds"

// deepestUnbounded is the depth at which that is assumed.
const deepestUnbounded = 20_000

// search takes the open node with the best bound and plunges from it, child after child, until no
// node can hold a better solution.
func (s *Solver) search() error {
	defer func() { s.open = Queue[*Node]{} }()
	s.open.Push(&Node{Bound: math.Inf(-1)})
	for s.open.Len() > 0 {
		n := s.open.Pop()
		if n.Bound > s.cutoff {
			break
		}
		s.enter(n)
		// A plunge is cut short, lest it follow an unbounded variable for ever.
		for steps := 0; n != nil; steps++ {
			if steps > 2*len(s.problem.Integers)+50 {
				s.open.Push(n)
				break
			}
			var err error
			if n, err = s.visit(n); err != nil {
				return err
			}
		}
		if s.open.Overflows() {
			return meter.OutOfMemory
		}
	}
	return nil
}

// enter restores the bounds and the basis that n's parent ended with.
func (s *Solver) enter(n *Node) {
	if n.Parent == nil {
		return
	}
	s.domain.Return(n.Parent)
	s.lp.SetBasis(n.basis)
}

// visit solves a node, and returns the child to go on with, if any. Other children join the queue.
func (s *Solver) visit(n *Node) (*Node, error) {
	s.meter.Nodes++
	if n.depth > deepestUnbounded+len(s.x) && s.domain.Unbounded() {
		return nil, Endless
	}
	mark := s.domain.Mark()
	if n.Parent != nil {
		s.domain.Tighten(n.Branch)
	}
	if !s.domain.Propagate() {
		s.fathomed(trace.Infeasible)
		return nil, s.meter.Spend(len(s.x))
	}
	bound, open, err := s.relax(n)
	if !open {
		return nil, err
	}
	j := s.costs.Choose(s.x)
	if j < 0 {
		if settled, err := s.tryAssignment(bound); settled || err != nil {
			return nil, err
		}
	}
	s.fixByReducedCost(bound)
	n.changes = s.domain.Since(mark)
	if j < 0 {
		s.branchAround(n, bound)
		return nil, nil
	}
	return s.branchOn(n, j, bound), nil
}

// relax solves the node's relaxation into s.x, and reports whether it leaves the node open.
func (s *Solver) relax(n *Node) (bound float64, open bool, err error) {
	status, err := s.lp.SolveBelow(s.cutoff)
	switch {
	case err != nil:
		return 0, false, err
	case status == simplex.Unbounded && n.Parent == nil:
		return 0, false, errRelaxationUnbounded
	case status == simplex.Unbounded:
		return 0, false, meter.Numerical
	case status == simplex.Infeasible:
		s.fathomed(trace.Infeasible)
		return 0, false, nil
	}
	if n.Parent == nil {
		s.root = s.lp.SaveBasis(s.root)
	}
	bound = s.lp.Bound()
	if n.distance != 0 {
		s.costs.Record(int(n.Branch.Variable), n.distance, max(bound-n.Bound, 0)/max(s.Weights[0]+s.Weights[1], 1e-100))
	}
	if status == simplex.CutOff || bound > s.cutoff {
		s.fathomed(trace.Dominated)
		return 0, false, nil
	}
	s.lp.Values(s.x)
	return bound, true, nil
}

// fixByReducedCost keeps each integer variable near enough to its bound to beat the cutoff.
func (s *Solver) fixByReducedCost(bound float64) {
	room := s.cutoff - bound
	if math.IsInf(room, 1) {
		return
	}
	for _, j := range s.problem.Integers {
		lower, upper := s.domain.Lower[j], s.domain.Upper[j]
		if lower == upper {
			continue
		}
		d := s.lp.ReducedCost(j)
		if math.Abs(d)*(upper-lower) <= room {
			continue
		}
		switch steps := math.Floor(room/math.Abs(d) + 1e-9); {
		case !(steps < 1e6):
		case d > 0 && s.x[j] == lower:
			s.domain.Tighten(Change{int32(j), lower, lower + steps})
		case d < 0 && s.x[j] == upper:
			s.domain.Tighten(Change{int32(j), upper - steps, upper})
		}
	}
}

func (s *Solver) fathomed(reason trace.Reason) {
	if s.trace.Fine() {
		event := trace.Fathomed{Reason: reason}
		if reason != trace.Infeasible {
			event.At = s.relaxation()
		}
		trace.Emit(s.trace, event)
	}
}

// relaxation is the simplex's current solution, for an event.
func (s *Solver) relaxation() trace.Solution {
	v := frontier.Vertex{Z: s.lp.Point()}
	if len(s.x) == 2 {
		v.X = []float64{s.lp.Value(0), s.lp.Value(1)}
	}
	return s.problem.Show(v)
}
