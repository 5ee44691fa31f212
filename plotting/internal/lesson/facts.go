package lesson

import (
	"maps"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/frontier"
	"github.com/paretoscope/paretoscope/internal/pick"
	"github.com/paretoscope/paretoscope/internal/trace"
	"github.com/paretoscope/paretoscope/plotting/internal/caption"
	"github.com/paretoscope/paretoscope/plotting/internal/replay"
)

// reserved are the names that version 1 has given out. A name added later must not be listed: a lesson may
// already use it for a run or a mark, which then wins.
var reserved = strings.Fields(`yes no not and in with then picked frontier extreme unsupported open feasible relaxation polygon steps nodes
	found new lost point from weights entering leaving ends limit rank nadirs bound reached cut node variable children dominated slice chain`)

// A record is a run that has been solved. It gives the names by which a lesson speaks of it, so that
// the events themselves stay free to change.
type record struct {
	*replay.Run
	whole facts // of the run as a whole
}

func recordOf(s *replay.Run) *record {
	r := &record{Run: s}
	last, survey := s.Len()-1, s.Survey()
	withSupport := func(support frontier.Support) points {
		return r.vertices(last, func(v replay.Vertex) bool { return v.Support == support })
	}
	open := r.vertices(last, func(v replay.Vertex) bool { return v.Open })
	var polygon points
	if survey.Plane != nil {
		for _, x := range survey.Plane.Polygon {
			polygon = append(polygon, points{decision(x)}.without(polygon)...)
		}
	}
	feasible := slices.SortedFunc(slices.Values(survey.Points), inOrder)
	steps := facts{}
	for step := range s.Len() {
		kind := s.Kind(step)
		count, _ := steps[kind].(float64)
		steps[kind] = count + 1
	}
	r.whole = facts{
		"frontier": r.found(last), "extreme": withSupport(frontier.Extreme), "unsupported": withSupport(frontier.Unsupported), "open": open,
		"feasible": r.points(slices.Compact(feasible)...), "relaxation": r.points(survey.Relaxation...), "polygon": polygon,
		"steps": steps, "nodes": float64(len(s.Nodes())), "knee": r.chosenBy(pick.Knee), "balanced": r.chosenBy(pick.Balanced),
	}
	return r
}

// chosenBy returns the point of the final frontier that a rule picks, or none if the frontier has no range.
func (r *record) chosenBy(kind pick.Kind) points {
	var f pick.Frontier
	for _, v := range r.Vertices(r.Len() - 1) {
		f.Vertices = append(f.Vertices, pick.Vertex{Z: v.Z, Open: v.Open, Joined: v.Joined})
	}
	place, err := f.Pick(pick.Rule{Kind: kind})
	if err != nil || r.RaysAt(r.Len()-1) != nil {
		return nil
	}
	return r.points(f.At(place))
}

func (r *record) points(zs ...frontier.Point) points {
	ps := make(points, len(zs))
	for i, z := range zs {
		ps[i].At = r.Values(z)
	}
	return ps
}

func (r *record) solution(s trace.Solution) points { return points{{At: r.Values(s.Z), x: s.X}} }

func (r *record) maybe(z *frontier.Point) points {
	if z == nil {
		return nil
	}
	return r.points(*z)
}

func (r *record) weights(w frontier.Point) weights { return weightsOf(r.Axes().Share(w)) }

func (r *record) vertices(step int, keep func(replay.Vertex) bool) (ps points) {
	for _, v := range r.Vertices(step) {
		if keep(v) {
			ps = append(ps, r.solution(v.Solution)...)
		}
	}
	return ps
}

func (r *record) found(step int) points {
	return r.vertices(step, func(v replay.Vertex) bool { return !v.Open })
}

// at returns the facts of a step: the run's, the frontier's so far, and the event's.
func (r *record) at(step int) facts {
	all, found, before := maps.Clone(r.whole), r.found(step), r.found(step-1)
	all["found"], all["new"], all["lost"] = found, found.without(before), before.without(found)
	for _, family := range []func(int, trace.Event) facts{r.scalar, r.integer, r.mixed, r.benders} {
		maps.Copy(all, family(step, r.Event(step)))
	}
	return all
}

// edge adds the facts of a step that works between two points.
func (r *record) edge(left, right frontier.Point, more facts) facts {
	all := facts{"ends": r.points(left, right), "weights": r.weights(frontier.Normal(left, right))}
	maps.Copy(all, more)
	return all
}

// bounded adds the facts of a bound set, and of the shifted local nadir points that it is tested on.
func (r *record) bounded(bound, nadirs []frontier.Point, more facts) facts {
	reached := slices.DeleteFunc(slices.Clone(nadirs), func(z frontier.Point) bool {
		return len(bound) == 0 || !r.Tolerance().Reaches(bound, z)
	})
	more["bound"], more["nadirs"], more["reached"] = r.points(bound...), r.points(nadirs...), r.points(reached...)
	return more
}

// cut is the first inequality among a step's notes, without the columns that may come before it.
func (r *record) cut(step int) string {
	notes := caption.Of(r.Run, step).Notes
	if len(notes) == 0 {
		return ""
	}
	return strings.ReplaceAll(notes[0][strings.LastIndex(notes[0], "\t")+1:], " - ", " − ")
}

func (r *record) scalar(_ int, event trace.Event) facts {
	switch e := event.(type) {
	case trace.EndFound:
		return facts{"point": r.solution(e.At)}
	case trace.Pivoted:
		return facts{"from": r.solution(e.From), "point": r.solution(e.To), "weights": r.weights(e.Weights), "entering": e.Entering.Name, "leaving": e.Leaving.Name}
	case trace.Weighed:
		return r.edge(e.Left, e.Right, nil)
	case trace.CornerFound:
		return r.edge(e.Left, e.Right, facts{"point": r.solution(e.At)})
	case trace.EdgeProved:
		return r.edge(e.Left, e.Right, nil)
	case trace.Limited:
		return facts{"from": r.points(e.Last), "limit": r.Axes()[e.Objective].Value(e.Limit)}
	case trace.BestWithin:
		return facts{"point": r.solution(e.At), "limit": r.Axes()[e.Objective].Value(e.Limit)}
	}
	return nil
}

func (r *record) integer(step int, event trace.Event) facts {
	node := func(number int, view trace.NodeView, more facts) facts {
		more["node"], more["point"] = float64(number), r.points(view.Optimum)
		return r.bounded(view.Bound, view.Corners, more)
	}
	switch e := event.(type) {
	case trace.TriangleTaken:
		return r.edge(e.Left, e.Right, nil)
	case trace.Ranked:
		return r.edge(e.Left, e.Right, facts{"point": r.solution(e.At), "rank": float64(e.Rank), "nadirs": r.points(e.Corners...)})
	case trace.TriangleClosed:
		return r.edge(e.Left, e.Right, facts{"rank": float64(e.Ranked), "nadirs": r.points(e.Corners...)})
	case trace.BoxSearched:
		return r.edge(e.Left, e.Right, nil)
	case trace.RootCut:
		return facts{"from": r.points(e.From), "point": r.points(e.To), "weights": r.weights(e.Weights), "bound": r.points(e.After...), "cut": r.cut(step)}
	case trace.NodeBounded:
		return node(e.Node, e.View, facts{})
	case trace.NodeSplit:
		return node(e.Node, e.View, facts{"variable": e.Variable, "children": r.points(e.Ceilings...)})
	case trace.NodeFathomed:
		all := node(e.Node, e.View, facts{"dominated": e.Reason == trace.Dominated})
		if e.Reason == trace.Infeasible || e.Reason == trace.TooCostly {
			all["point"] = points{}
		}
		return all
	case trace.KnapsackTriangle:
		return r.edge(e.View.Left, e.View.Right, facts{"nadirs": r.points(e.View.Corners...)})
	case trace.ItemsBounded:
		return r.edge(e.View.Left, e.View.Right, r.bounded(e.View.Bound, e.View.Corners, facts{}))
	}
	return nil
}

func (r *record) mixed(_ int, event trace.Event) facts {
	switch e := event.(type) {
	case trace.SliceFound:
		return facts{"slice": float64(e.Slice), "point": r.solution(e.At)}
	case trace.IdealChecked:
		return facts{"slice": float64(e.Slice), "point": r.points(e.Ideal), "dominated": e.Dropped}
	case trace.SliceSolved:
		return facts{"slice": float64(e.Slice), "chain": r.points(e.Chain...)}
	case trace.Merged:
		return facts{"slice": float64(e.Slice)}
	}
	return nil
}

func (r *record) benders(step int, event trace.Event) facts {
	switch e := event.(type) {
	case trace.MasterSolved:
		return facts{"cut": r.cut(step)}
	case trace.MasterPivoted:
		return facts{"from": r.points(e.From), "point": r.points(e.To), "weights": r.weights(e.Weights), "bound": r.points(e.Ahead...)}
	case trace.Explored:
		return facts{"point": r.maybe(e.At), "chain": r.points(e.Chain...)}
	case trace.CutOff:
		all := facts{"point": r.maybe(e.At), "chain": r.points(e.Chain...), "cut": r.cut(step), "weights": false}
		if w := e.Cuts.Listed[0].Weights; w != (frontier.Point{}) {
			all["weights"] = r.weights(w)
		}
		return all
	case trace.SteppedBack:
		return facts{"from": r.maybe(e.From), "point": r.points(e.To), "bound": r.points(e.After...)}
	case trace.Confirmed:
		return facts{"point": r.solution(e.At), "chain": r.points(e.Chain...)}
	case trace.OutOfReach:
		return facts{"from": r.points(e.From), "point": r.points(e.At), "chain": r.points(e.Chain...)}
	}
	return nil
}
