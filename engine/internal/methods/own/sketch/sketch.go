// Package sketch finds points across the whole range of a frontier without proving any. They are a search's first incumbents,
// and what a run has to show if it is stopped early.
//
// All its searches use the solver that goes on to prove the ends, so the cuts and the solutions that they find are not lost.
//
//	sketch.go  short searches, by weights or by limits        holes.go  more where those leave the widest holes
package sketch

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/engine/internal/lp/slice"
	"github.com/paretoscope/paretoscope/engine/internal/mip"
	"github.com/paretoscope/paretoscope/engine/internal/mip/local"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/run"
	"github.com/paretoscope/paretoscope/internal/frontier"
	"github.com/paretoscope/paretoscope/internal/trace"
)

const (
	// With fewer than leastIntegers integer variables, the ends come at once.
	leastIntegers = 20
	// searchNodes is about what each search gets. The tree's search for a rough end goes on for endWork, since all others start
	// from those.
	searchNodes, endWork = 5, 200_000
	// After a sum, the local search gets as much work as that took, and at least leastTurn.
	leastTurn = 150_000
	// Slices are traced from end to end until there are maxSlices, or one spans less than shortSlice of the ranges. More would
	// add little beside their one point.
	maxSlices, shortSlice = 8, 0.04
	// The local search follows a weighted sum that may miss its best by looseSum, as a share of the ranges. A pair is not split
	// at a point within nearSlice of the slices so far.
	looseSum, nearSlice = 0.025, 0.002
	// If an early sum may miss its best by poorSum, the sums begin again with cuts. Without a local search, sumsWithCuts
	// of them do so at once. Otherwise they wait to see whether the ends bring cuts.
	poorSum, sumsWithCuts = 0.2, 8
	// A limit is tried this share of the range beyond the best value so far, and then half as far.
	firstStride, leastStride = 0.25, 0.1
)

// Wanted reports whether a problem is large enough for its ends to be worth putting off.
func Wanted(p *problem.Problem) bool { return len(p.Integers) >= leastIntegers }

// A Sketch is a series of short searches. What it finds is among its solver's known solutions.
type Sketch struct {
	*run.Run
	Solver *mip.Solver
	// Polish, if set, improves the solution of a weighted sum, in place of the local search.
	Polish func(v frontier.Vertex, weights frontier.Point) (frontier.Vertex, error)
	// Sums counts the weighted sums so far.
	Sums int

	early   bool    // it began before the ends were known
	loosest float64 // the most by which an early sum may have missed its best, as a share of the ranges
	extent  frontier.Point
	pairs   []run.Ends // that are still to be tried
	slice   *slice.LP
	swept   map[string]bool

	withCuts, enoughSlices bool
}

// ByWeights sketches the frontier before its ends are known, by at most so many weighted sums, and adds what it finds to the run.
func (s *Sketch) ByWeights(sums int) error {
	start := s.Meter.Operations
	left, found, err := s.roughEnd(0, false)
	if !found {
		return err
	}
	right, found, err := s.roughEnd(1, false)
	if found && !s.Apart(left.Z, right.Z) {
		// One search has failed to leave the other's solution, which the local search may yet do.
		err = s.improve(local.Turn{})
		known := slices.Collect(s.Solver.Known().All())
		left, right = known[0].From, known[len(known)-1].From
	}
	if !found || err != nil || !s.Apart(left.Z, right.Z) {
		return err
	}
	rough := run.Ends{left, right}
	s.Frontier.Tolerance = s.ToleranceBetween(rough)
	s.begin(rough)
	s.early = true
	for len(s.pairs) > 0 && s.Sums < sums && err == nil {
		before := s.Meter.Operations
		var slack float64
		switch slack, err = s.split(); {
		case errors.As(err, new(problem.UnboundedError)):
			return nil
		case err != nil:
		case slack > poorSum && !s.withCuts && s.Polish == nil && !s.searchesLocally():
			return s.againWithCuts()
		case slack > looseSum:
			err = s.improve(local.Turn{Work: max(s.Meter.Operations-before, leastTurn), Relaxed: s.Solver.Relaxed(), Ceiling: frontier.Everywhere().Upper})
		default:
			err = s.publish()
		}
		s.loosest = max(s.loosest, slack)
	}
	switch {
	case err != nil || s.withCuts:
		return err
	case s.loosest > looseSum && s.searchesLocally():
		return s.improve(local.Turn{})
	}
	return s.fillHoles(s.Meter.Operations - start)
}

// againWithCuts begins anew. Dives are poor guides under a weak relaxation.
func (s *Sketch) againWithCuts() error {
	s.withCuts, s.Sums, s.loosest = true, 0, 0
	defer func() { s.withCuts = false }()
	return s.ByWeights(sumsWithCuts)
}

// ByLimits is [Sketch.ByWeights] for an integer objective k that a limit bounds better than a weight. It works from the other
// objective's end, since the relaxation of k alone can cost as much as the whole run.
func (s *Sketch) ByLimits(k int) error {
	_, found, err := s.roughEnd(1-k, false)
	if !found && err == nil {
		_, found, err = s.roughEnd(1-k, true)
	}
	if found {
		err = s.improve(local.Turn{})
	}
	for stride := firstStride; found && err == nil && stride > leastStride; stride /= 2 {
		known := frontier.OutlineOf(s.Solver.Known().All())
		best := known.Ideal()[k]
		extent := cmp.Or(math.Abs(known[0][k]-known[len(known)-1][k]), math.Abs(best), 1)
		box := frontier.Everywhere().AtMost(k, math.Floor(best-stride*extent))
		_, err = s.search(mip.Query{Weights: frontier.Unit(1 - k), Box: box, Learns: true})
		if err == nil {
			err = s.improve(local.Turn{})
		} else if errors.Is(err, problem.ErrInfeasible) {
			err = nil
		}
	}
	return err
}

// Between goes on once the ends are known, up to so many weighted sums in all. It adds nothing to the run.
func (s *Sketch) Between(ends run.Ends, sums int) error {
	if !s.early || s.loosest > poorSum && len(s.Solver.Formulation().Cuts) > 0 {
		s.early, s.Sums = false, 0
		s.begin(ends)
	}
	for len(s.pairs) > 0 && s.Sums < sums {
		if _, err := run.MustBeFeasible(s.split()); err != nil {
			return err
		}
	}
	return nil
}

// roughEnd finds a good solution for objective k. It leaves any verdict on the problem to the search for the true ends.
func (s *Sketch) roughEnd(k int, learns bool) (v frontier.Vertex, found bool, err error) {
	q := mip.Query{Weights: frontier.Unit(k), Box: frontier.Everywhere(), Learns: learns}
	if !learns {
		q.LeastWork = endWork
	}
	v, err = s.search(q)
	if errors.Is(err, problem.ErrInfeasible) || errors.As(err, new(problem.UnboundedError)) {
		return v, false, nil
	}
	if err == nil {
		s.Frontier.Tolerance = s.ToleranceBetween(run.Ends{v, v})
		err = s.publish()
	}
	return v, err == nil, err
}

// search gives a query a few nodes.
func (s *Sketch) search(q mip.Query) (frontier.Vertex, error) {
	q.NodeLimit, q.WithCuts = cmp.Or(q.NodeLimit, searchNodes), s.withCuts
	v, err := s.Solver.Minimize(q)
	if err == nil && s.Polish != nil {
		v, err = s.Polish(v, q.Weights)
		s.Solver.Known().Insert(frontier.Isolated(v))
	}
	return v, err
}

func (s *Sketch) begin(ends run.Ends) {
	s.pairs, s.extent = []run.Ends{ends}, frontier.Point{ends[1].Z[0] - ends[0].Z[0], ends[0].Z[1] - ends[1].Z[1]}
}

// split is a step of a dichotomic search, on the widest pair. It returns how far its answer may be from the best, as a share of
// the ranges.
func (s *Sketch) split() (slack float64, err error) {
	width := func(pair run.Ends) float64 {
		across, down := (pair[1].Z[0]-pair[0].Z[0])/s.extent[0], (pair[0].Z[1]-pair[1].Z[1])/s.extent[1]
		if s.early {
			return math.Sqrt(across * down) // a pair that is nearly level or upright misses little
		}
		return across + down
	}
	slices.SortStableFunc(s.pairs, func(a, b run.Ends) int { return cmp.Compare(width(b), width(a)) })
	left, right := s.pairs[0][0], s.pairs[0][1]
	s.pairs, s.Sums = s.pairs[1:], s.Sums+1
	weights := frontier.Normal(left.Z, right.Z)
	v, err := s.search(mip.Query{Weights: weights, Box: frontier.Everywhere(), Start: &left})
	if err != nil {
		return 0, err
	}
	halves := slices.DeleteFunc([]run.Ends{{left, v}, {v, right}}, func(half run.Ends) bool { return !s.Apart(half[0].Z, half[1].Z) })
	covered := len(s.swept) > 0 && frontier.OutlineOf(s.Frontier.All()).StepsFrom(v.Z, s.extent) < nearSlice
	// The new point may dominate one of the pair. If that is a rough end, it takes its place.
	if s.Frontier.Below(v.Z, left.Z, right.Z) && (len(halves) == 2 || s.early) && !covered {
		s.pairs = append(s.pairs, halves...)
	}
	return (v.Z.Dot(weights) - s.Solver.Bound()) / s.extent.Dot(weights), nil
}

func (s *Sketch) searchesLocally() bool { return s.Polish == nil && s.Solver.SearchesLocally() }

// improve gives the local search a turn, if there is one, and publishes the known solutions.
func (s *Sketch) improve(t local.Turn) error {
	if s.searchesLocally() {
		if _, err := s.Solver.SearchLocally(t); err != nil {
			return err
		}
	}
	return s.publish()
}

// publish adds the known solutions that are new to the run.
func (s *Sketch) publish() error {
	var chains [][]frontier.Vertex
	for known := range s.Solver.Known().All() {
		if !s.Frontier.WeaklyDominates(known.From.Z) {
			chain, err := s.chainThrough(known.From)
			if err != nil {
				return err
			}
			chains = append(chains, chain)
		}
	}
	if len(chains) > 0 {
		trace.Emit(s.Trace, trace.Sketched{Found: len(chains)})
		s.AddSketch(chains)
	}
	return nil
}

// chainThrough returns the frontier of a solution's slice, or just the solution.
func (s *Sketch) chainThrough(v frontier.Vertex) ([]frontier.Vertex, error) {
	if s.Axes[0].Integral || s.Axes[1].Integral || s.enoughSlices || s.swept[s.Assignment(v.X)] {
		return []frontier.Vertex{v}, nil
	}
	if s.slice == nil {
		s.slice, s.swept = slice.New(s.Problem, s.Meter), map[string]bool{}
	}
	s.swept[s.Assignment(v.X)] = true
	s.slice.Fix(v.X, frontier.Everywhere())
	chain, err := s.slice.Sweep(s.Frontier.Tolerance)
	if errors.Is(err, problem.ErrInfeasible) || errors.As(err, new(problem.UnboundedError)) {
		return []frontier.Vertex{v}, nil
	}
	if err != nil {
		return nil, err
	}
	from, to := chain[0].Z, chain[len(chain)-1].Z
	short := to[0]-from[0] < shortSlice*s.extent[0] && from[1]-to[1] < shortSlice*s.extent[1]
	s.enoughSlices = short || len(s.swept) == maxSlices
	return chain, nil
}
