package branchcut

import (
	"slices"

	"github.com/paretoscope/paretoscope/engine/frontier"
	"github.com/paretoscope/paretoscope/engine/internal/cuts"
	"github.com/paretoscope/paretoscope/engine/internal/method"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/slice"
	"github.com/paretoscope/paretoscope/engine/trace"
)

const (
	mostRounds     = 12 // at one weight
	mostDirections = 24 // when they are chosen dynamically
	// leastRise of the weighted sum in a round, as a share of the frontier's extent, earns another.
	leastRise = 1e-4
)

// A cutter is Algorithm 2.
type cutter struct {
	*method.Run
	lp        *simplex.Solver
	knapsacks []cuts.Knapsack
	added     []simplex.Row
	binding   []bool // the cut was tight at the end of some weight's rounds
	extent    frontier.Point
	x         []float64
	shown     []frontier.Point
}

// Tightened is cutRoot for other methods' MILPs. It emits no events.
func Tightened(r *method.Run, ends method.Ends) (*problem.Problem, error) {
	quiet := method.Run{Problem: r.Problem, Meter: r.Meter}
	return cutRoot(&quiet, ends)
}

// cutRoot returns the run's problem with the cuts that proved useful.
func cutRoot(r *method.Run, ends method.Ends) (*problem.Problem, error) {
	c := &cutter{Run: r, knapsacks: cuts.Knapsacks(r.Problem), x: make([]float64, len(r.Names))}
	if r.Settings["cuts"] == "none" || len(c.knapsacks) == 0 || !r.Apart(ends[0].Z, ends[1].Z) {
		return r.Problem, nil
	}
	c.lp, c.extent = simplex.New(r.LP, r.Meter), frontier.Point{ends[1].Z[0] - ends[0].Z[0], ends[0].Z[1] - ends[1].Z[1]}
	search := c.dynamically
	if r.Settings["cuts"] == "grid" {
		search = c.onGrid
	}
	if err := search(); err != nil {
		return nil, err
	}
	var kept []simplex.Row
	for i, cut := range c.added {
		if c.binding[i] {
			kept = append(kept, cut)
			r.Count("cuts")
		}
	}
	return c.with(kept), nil
}

func (c *cutter) with(rows []simplex.Row) *problem.Problem {
	p := *c.Problem
	p.Rows = slices.Concat(p.Rows, rows)
	return &p
}

func (c *cutter) onGrid() error {
	for i, intervals := 1.0, c.Number("grid"); i < intervals; i++ {
		if _, err := c.cutAt(c.Axes.Weights(i / intervals)); err != nil {
			return err
		}
	}
	return nil
}

// dynamically is dichotomic search, widest pair first, on a relaxation that moves as it is cut.
func (c *cutter) dynamically() error {
	var ends [2]frontier.Point
	for k := range ends {
		weights := frontier.Point{1 / c.extent[0], 1 / c.extent[1]}
		weights[k] *= 1000
		var err error
		if ends[k], err = c.cutAt(weights); err != nil {
			return err
		}
	}
	apart := frontier.Tolerance(c.extent.Scaled(leastRise))
	pairs := [][2]frontier.Point{ends}
	for at := 0; at < len(pairs) && at < mostDirections; at++ {
		left, right := pairs[at][0], pairs[at][1]
		if apart.Covers(left, right) || apart.Covers(right, left) {
			continue
		}
		z, err := c.cutAt(frontier.Normal(left, right))
		if err != nil {
			return err
		}
		if apart.Below(z, left, right) {
			pairs = append(pairs, [2]frontier.Point{left, z}, [2]frontier.Point{z, right})
		}
	}
	return nil
}

// cutAt is Steps 2.1 to 2.3: rounds of cuts at one weight. It returns the last optimum.
func (c *cutter) cutAt(weights frontier.Point) (frontier.Point, error) {
	c.lp.SetWeights(weights)
	event, before := trace.RootCut{Weights: weights}, len(c.added)
	for round := 0; ; round++ {
		// The problem has solutions and both objectives a best, so its relaxation has an optimum.
		if _, err := c.lp.Solve(); err != nil {
			return event.To, err
		}
		last := event.To
		if event.To = c.lp.Point(); round == 0 {
			event.From = event.To
		}
		c.lp.Values(c.x)
		if round == mostRounds || round > 2 && event.To.Dot(weights)-last.Dot(weights) < leastRise*c.extent.Dot(weights) {
			break
		}
		if found, err := c.separate(&event); err != nil {
			return event.To, err
		} else if !found {
			break
		}
	}
	for i, cut := range c.added {
		c.binding[i] = c.binding[i] || cut.Activity(c.x) > cut.Upper-1e-6
	}
	if c.Trace.On() && len(c.added) > before {
		c.show(event, before)
	}
	return event.To, nil
}

func (c *cutter) separate(event *trace.RootCut) (found bool, err error) {
	for _, k := range c.knapsacks {
		var cut *simplex.Row
		count := &event.Covers
		if c.Settings["inequalities"] != "fenchel" {
			cut, err = k.LiftedCover(c.x, c.Meter)
		}
		if cut == nil && err == nil && c.Settings["inequalities"] != "cover" {
			cut, err = k.Fenchel(c.x, c.Meter)
			count = &event.Fenchels
		}
		if err != nil {
			return false, err
		}
		if cut != nil {
			c.lp.AddRow(*cut)
			c.added, c.binding, found = append(c.added, *cut), append(c.binding, false), true
			*count++
		}
	}
	return found, nil
}

// show emits the event with the root's bound set before and after. That is work for the picture's sake
// alone, so it has its own simplex and is not counted.
func (c *cutter) show(event trace.RootCut, before int) {
	bound := func(rows []simplex.Row) []frontier.Point {
		chain, _ := slice.New(c.with(rows).Relaxed(), c.Meter.Aside()).Sweep(frontier.Tolerance{})
		return method.Points(chain)
	}
	if event.Before = c.shown; c.shown == nil {
		event.Before = bound(c.added[:before])
	}
	c.shown = bound(c.added)
	event.After = c.shown
	for _, cut := range c.added[before:min(before+trace.ShownCuts, len(c.added))] {
		shown := trace.Inequality{Coefficients: cut.Value, AtMost: cut.Upper}
		for _, j := range cut.Index {
			shown.Names = append(shown.Names, c.Names[j])
		}
		event.Cuts = append(event.Cuts, shown)
	}
	trace.Emit(c.Trace, event)
}
