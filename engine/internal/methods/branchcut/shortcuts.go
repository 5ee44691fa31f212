package branchcut

import (
	"math"

	"github.com/paretoscope/paretoscope/engine/internal/lp/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/mip"
	"github.com/paretoscope/paretoscope/engine/internal/mip/local"
	"github.com/paretoscope/paretoscope/engine/internal/mip/presolve"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/internal/frontier"
	"github.com/paretoscope/paretoscope/internal/trace"
)

// The shortcuts are our additions for hard models. The paper has none of them.

// formulation returns the problem for the root, and those of the kernel's parts that the nodes get.
func (s *solver) formulation(parts mip.Parts) (*problem.Problem, mip.Parts) {
	if !s.shortcuts {
		return s.Problem, 0
	}
	if s.Settings["cuts"] == "none" {
		return s.Problem, parts &^ mip.Cuts
	}
	return s.With(presolve.TotalCapacity(s.Problem)), parts
}

// enter solves a node's weighted relaxation. With shortcuts, it does so only as far as some corner may be reached.
func (s *solver) enter(n *node) (simplex.Status, error) {
	cutoff := math.Inf(1)
	if s.shortcuts {
		corners := s.Corners(n.ceiling)
		cutoff = WorstSum(corners, s.weights) + s.lp.Slack.Along(s.weights)
		if len(corners) == 0 || n.Bound > cutoff {
			return simplex.CutOff, nil
		}
		n.ceiling = frontier.Nadir(corners[0], corners[len(corners)-1])
	}
	return s.lp.Enter(&n.Node, n.ceiling, s.weights, cutoff)
}

// inherit returns a node's bound set by Proposition 3, unless it should be computed. With shortcuts, that is just when it
// decides something: an optimum under a corner calls for a branch on a variable whatever the bound set is, and otherwise
// an exact one saves children.
func (s *solver) inherit(n *node, now state) (frontier.BoundSet, bool) {
	bound, updated := update(n.inherited, s.weights, now.value)
	switch {
	case !s.shortcuts:
		return bound, updated
	case !updated:
		bound = n.inherited
	}
	return bound, s.underCorner(now.optimum, s.Corners(n.ceiling))
}

// searchLocally gives the kernel's local search its turn, from the last node's optimum, and takes its solutions as incumbents.
func (s *solver) searchLocally() error {
	if !s.shortcuts {
		return nil
	}
	searched, err := s.milp.SearchLocally(local.Turn{Relaxed: s.lp.X, Ceiling: frontier.Everywhere().Upper})
	if !searched {
		return err
	}
	var found []frontier.Vertex
	for known := range s.milp.Known().All() {
		if !s.Frontier.WeaklyDominates(known.From.Z) {
			found = append(found, known.From)
		}
	}
	if len(found) > 0 {
		trace.Emit(s.Trace, trace.Sketched{Found: len(found)})
	}
	for _, v := range found {
		s.Add(v)
	}
	return err
}
