package engine

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paretoscope/paretoscope/engine/internal/enumerate"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
	"github.com/paretoscope/paretoscope/engine/model"
	"github.com/paretoscope/paretoscope/internal/frontier"
	"github.com/paretoscope/paretoscope/internal/hooks"
)

// A truth is what an unfinished result is judged against.
type truth struct {
	image  enumerate.Image
	wanted [][2]float64 // samples of the frontier, within any window
	ranges [2]float64
}

func truthOf(m *model.Model, image enumerate.Image, w window) truth {
	t := truth{image: image}
	least, most := [2]float64{math.Inf(1), math.Inf(1)}, [2]float64{math.Inf(-1), math.Inf(-1)}
	for _, z := range image.Samples() {
		v := enumerate.Minimised(m, z)
		if !image.Dominates(z, 1e-6) && w[0][0] <= v[0] && v[0] <= w[0][1] && w[1][0] <= v[1] && v[1] <= w[1][1] {
			t.wanted = append(t.wanted, z)
			least, most = [2]float64{min(least[0], z[0]), min(least[1], z[1])}, [2]float64{max(most[0], z[0]), max(most[1], z[1])}
		}
	}
	if w == wholePlane() { // samples miss where a window cuts a segment
		t.ranges = [2]float64{most[0] - least[0], most[1] - least[1]}
	}
	return t
}

// gapFault checks all that a stopped or partial result claims.
func (t truth) gapFault(m *model.Model, r *Result) error {
	const slack = 1e-5
	for _, piece := range r.Frontier {
		for _, p := range piece.Points {
			if (p.Proved == nil) != p.Open || !p.Open && *p.Proved && t.image.Dominates(enumerate.Minimised(m, p.Z), 1e-4) {
				return fmt.Errorf("%v is wrongly marked as proved, or not marked", p.Z)
			}
		}
	}
	if (r.Gap == nil) != (r.Bound == nil) || (r.Gap == nil) != (len(r.Frontier) == 0) {
		return fmt.Errorf("%d pieces have the gap %v and the bound %v", len(r.Frontier), r.Gap, r.Bound)
	}
	if r.Gap == nil {
		return nil
	}
	var bound enumerate.Image
	for i, z := range r.Bound {
		a, b := enumerate.Minimised(m, r.Bound[max(i-1, 0)]), enumerate.Minimised(m, z)
		if a[0] > b[0] || a[1] < b[1] {
			return fmt.Errorf("the bound is out of order at %v", z)
		}
		bound = append(bound, [2][2]float64{a, b})
	}
	found := imageOfResult(m, r)
	for _, z := range t.wanted {
		if !bound.WeaklyDominates(z, slack) {
			return fmt.Errorf("%v beats the bound %v", enumerate.Minimised(m, z), r.Bound)
		}
		if !found.WeaklyDominates([2]float64{z[0] + r.Gap[0], z[1] + r.Gap[1]}, slack) {
			return fmt.Errorf("%v is missed by more than %v", enumerate.Minimised(m, z), *r.Gap)
		}
	}
	for k, size := range t.ranges {
		if r.RelativeGap != nil && size > 0 && r.Gap[k] > *r.RelativeGap*size+slack {
			return fmt.Errorf("the gap %v is more than %g of the ranges %v", *r.Gap, *r.RelativeGap, t.ranges)
		}
	}
	return nil
}

// stopEverywhere stops a run at each of its first pieces of work in turn, and at ever fewer of the later ones.
func (t truth) stopEverywhere(m *model.Model, options Options, every int) error {
	options.Threads = 1
	for n := 1; ; n += 1 + n/every {
		calls := 0
		r, _ := solve(m, options, hooks.Hooks{}, &meter.Meter{Fault: func() error {
			calls++
			if calls >= n {
				return meter.Interrupted
			}
			return nil
		}})
		if r.Status == Stopped || r.Status == Partial {
			if err := t.gapFault(m, r); err != nil {
				return fmt.Errorf("%s %v, stopped at piece %d: %s: %w", options.Method, options.Set, n, r.Summary(), err)
			}
		}
		if calls < n {
			return nil
		}
	}
}

func with(options Options, extra map[string]string) Options {
	set := map[string]string{}
	maps.Copy(set, options.Set)
	maps.Copy(set, extra)
	options.Set = set
	return options
}

// randomWindow limits one side of each objective, or neither, at points of the frontier.
func randomWindow(m *model.Model, t truth, rng *rand.Rand) (window, map[string]string) {
	w, set := wholePlane(), map[string]string{}
	for k, name := range windowOptions {
		if side := rng.IntN(3); side < 2 && len(t.wanted) > 0 {
			w[k][side] = math.Round(4*enumerate.Minimised(m, t.wanted[rng.IntN(len(t.wanted))])[k]) / 4
			set[name] = fmt.Sprintf([2]string{"%g..", "..%g"}[side], w[k][side])
		}
	}
	return w, set
}

func TestNoStopGivesAnUntrueGap(t *testing.T) {
	forRandomModels(t, *trials/10, func(m *model.Model, rng *rand.Rand) error {
		known := truthOf(m, enumerate.ImageOf(m), wholePlane())
		extra := map[string]string{}
		if rng.IntN(3) == 0 {
			var w window
			w, extra = randomWindow(m, known, rng)
			known = truthOf(m, known.image, w)
		}
		all := append(configurations(), Options{Method: "auto", Set: map[string]string{"gap": "20%"}}, Options{Method: "auto", Set: map[string]string{"points": "3"}})
		for _, options := range all {
			// Each method is tried on every model, and each of its choices on some.
			if refusal(m, options) == "" && (options.Set == nil || options.Method == "auto" || rng.IntN(8) == 0) {
				if err := known.stopEverywhere(m, with(options, extra), 200); err != nil {
					return err
				}
			}
		}
		return nil
	})
}

// boundFault stops a model that is too large to enumerate at so many places, and compares each bound with its frontier.
func boundFault(m *model.Model, method string, stops int) error {
	stopAt := func(n int) (r *Result, calls int) {
		r, _ = solve(m, Options{Method: method, Threads: 1}, hooks.Hooks{}, &meter.Meter{Fault: func() error {
			calls++
			if calls > n {
				return meter.Interrupted
			}
			return nil
		}})
		return r, calls
	}
	whole, calls := stopAt(math.MaxInt)
	axes := problem.New(m).Axes
	minimised := func(z [2]float64) frontier.Point {
		return frontier.Point{axes[0].Coordinate(z[0]), axes[1].Coordinate(z[1])}
	}
	for i := 1; i < stops; i++ {
		r, _ := stopAt(calls * i / stops)
		var bound frontier.Outline
		for _, z := range r.Bound {
			bound = append(bound, minimised(z))
		}
		for _, p := range points(whole) {
			z := minimised(p)
			if len(bound) > 0 && bound.StepsFrom(z, frontier.Point{1 + math.Abs(z[0]), 1 + math.Abs(z[1])}) > 1e-7 {
				return fmt.Errorf("after %d of %d parts of the work, the bound misses %v", i, stops, p)
			}
		}
	}
	return nil
}

func TestTheFamiliesBoundsAreTrue(t *testing.T) {
	forFamilies(t, func(t *testing.T, m *model.Model, _ int, _ []string) {
		if err := boundFault(m, "auto", 8); err != nil {
			t.Error(err)
		}
	})
}

// In these, a tangent of one node passes under the line through the bound of a neighbouring cell.
func TestABandsBoundHoldsBeyondItsCells(t *testing.T) {
	network := enumerate.Families[slices.IndexFunc(enumerate.Families, func(f enumerate.Family) bool { return f.Name == "network" })]
	for _, seed := range []int{15, 23} {
		if err := boundFault(network.Model(seed, 2), "auto", 6); err != nil {
			t.Error(err)
		}
	}
}
