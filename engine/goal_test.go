package engine

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/paretoscope/paretoscope/engine/generate"
	"github.com/paretoscope/paretoscope/engine/internal/enumerate"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
	"github.com/paretoscope/paretoscope/engine/model"
	"github.com/paretoscope/paretoscope/internal/hooks"
	"github.com/paretoscope/paretoscope/internal/trace"
)

// goalFault solves m with a gap or a number of points, and checks that the result keeps that promise.
func (t truth) goalFault(test *testing.T, m *model.Model, options Options) error {
	r, err := Solve(test.Context(), m, options)
	if err != nil {
		return err
	}
	goal, _ := parseGoal(options.Set)
	switch err = soundnessFault(m, r); {
	case err != nil || len(t.image) == 0:
	case r.Status == Complete:
		found := imageOfResult(m, r)
		if slices.ContainsFunc(t.wanted, func(z [2]float64) bool { return !found.WeaklyDominates(z, 1e-5) }) || goal.Points > 0 && len(r.Frontier) > goal.Points {
			err = errors.New("that is not the frontier")
		}
	case r.Status != Partial:
		err = errors.New("it should be partial")
	case goal.Points > 0:
		err = errors.Join(t.gapFault(m, r), t.pointsFault(m, r, goal.Points))
	default:
		err = t.gapFault(m, r)
		for k, size := range t.ranges {
			if err == nil && size > 0 && r.Gap[k] > goal.Gap*size*1.0001+1e-6 {
				err = fmt.Errorf("the gap %v is too much of the ranges %v", *r.Gap, t.ranges)
			}
		}
	}
	if err != nil {
		return fmt.Errorf("%s %v: %s: %w", options.Method, options.Set, r.Summary(), err)
	}
	return nil
}

func (t truth) pointsFault(m *model.Model, r *Result, count int) error {
	if len(r.Frontier) != count || slices.ContainsFunc(r.Frontier, func(p Piece) bool { return len(p.Points) != 1 || !*p.Points[0].Proved }) {
		return fmt.Errorf("there are not %d proved points", count)
	}
	first, last := enumerate.Minimised(m, r.Frontier[0].Points[0].Z), enumerate.Minimised(m, r.Frontier[count-1].Points[0].Z)
	if slices.ContainsFunc(t.wanted, func(z [2]float64) bool { return z[0] < first[0]-1e-4 || z[1] < last[1]-1e-4 }) {
		return errors.New("an end is missing")
	}
	return nil
}

func TestGoalsAreMetWithAndWithoutWindows(t *testing.T) {
	forRandomModels(t, *trials, func(m *model.Model, rng *rand.Rand) (err error) {
		known, window := truthOf(m, enumerate.ImageOf(m), wholePlane()), map[string]string{}
		if rng.IntN(3) == 0 {
			w, set := randomWindow(m, known, rng)
			known, window = truthOf(m, known.image, w), set
		}
		gap := map[string]string{"gap": fmt.Sprint(1+rng.IntN(40), "%")}
		all := []Options{{Set: gap}, {Set: map[string]string{"points": strconv.Itoa(2 + rng.IntN(6))}}, {Method: "epsilon", Set: gap}, {Method: "padme", Set: gap}}
		for _, options := range all {
			if options.Method == "" || refusal(m, options) == "" {
				err = errors.Join(err, known.goalFault(t, m, with(options, window)))
			}
		}
		return err
	})
}

// sketchedModels are large enough to be sketched, by each method that auto takes.
func sketchedModels() (models []*model.Model) {
	for seed := range *trials / 40 {
		models = append(models, sparseModel(rand.New(rand.NewPCG(uint64(seed), 7))))
	}
	mixed, _ := generate.Model("mixed", map[string]string{"size": "40"})
	knapsack, _ := generate.Model("knapsack", map[string]string{"size": "66"})
	var second []model.Term
	for j := range knapsack.Variables {
		second = append(second, model.Var(j).Times(float64(1+j*j%37)))
	}
	knapsack.AtMost("second", 600, second...)
	return append(models, mixed, knapsack, peakLoadModel())
}

// peakLoadModel assigns jobs to workers, for the cost against the busiest one's hours.
func peakLoadModel() *model.Model {
	var m model.Model
	rng, peak := rand.New(rand.NewPCG(1, 1)), m.Integer("peak", 0, 1000)
	var cost []model.Term
	loads := [3][]model.Term{{peak.Times(-1)}, {peak.Times(-1)}, {peak.Times(-1)}}
	for job := range 9 {
		var choices []model.Term
		for worker := range loads {
			x := m.Integer(fmt.Sprint("x", job, "_", worker), 0, 1)
			choices, cost = append(choices, x.Times(1)), append(cost, x.Times(float64(10*worker+rng.IntN(15))))
			loads[worker] = append(loads[worker], x.Times(float64(5+rng.IntN(20))))
		}
		m.Equal(fmt.Sprint("job", job), 1, choices...)
	}
	for worker, load := range loads {
		m.AtMost(fmt.Sprint("load", worker), 0, load...)
	}
	m.Minimize("cost", cost...)
	m.Minimize("hours", peak.Times(1))
	return &m
}

func TestASketchComesFirstAndEveryClaimOnItIsTrue(t *testing.T) {
	t.Parallel()
	sketchedBy := map[string]bool{}
	for i, m := range sketchedModels() {
		sketches, endsFound := 0, false
		exact, _ := SolveWith(t.Context(), m, Options{}, hooks.Hooks{Trace: func(e trace.Event) {
			switch e.(type) {
			case trace.EndFound:
				endsFound = true
			case trace.Sketched:
				if !endsFound {
					sketches++
				}
			}
		}})
		sketchedBy[exact.Method] = sketchedBy[exact.Method] || sketches > 1
		known := truthOf(m, imageOfResult(m, exact), wholePlane())
		err := errors.Join(known.stopEverywhere(m, Options{}, 1),
			known.goalFault(t, m, Options{Set: map[string]string{"gap": "3%"}}), known.goalFault(t, m, Options{Set: map[string]string{"points": "6"}}))
		if err != nil {
			t.Errorf("model %d: %v", i, err)
		}
	}
	for _, method := range []string{"tangent-tree", "knapsack-core", "epsilon"} {
		if !sketchedBy[method] {
			t.Errorf("%s made no sketch before its ends", method)
		}
	}
}

// Dives fail under tight limits on a workload, and are poor without cuts in lot sizing.
func TestAnEarlyStopIsNearTheFrontier(t *testing.T) {
	t.Parallel()
	for family, most := range map[string]float64{"workload": 0.03, "lot-sizing": 0.12} {
		m, work := generated(t, family, "seed=1"), &meter.Meter{}
		whole, _ := solve(m, Options{Threads: 1}, hooks.Hooks{}, work)
		tenth := &meter.Meter{}
		tenth.Fault = func() error {
			if tenth.Operations > work.Operations/10 {
				return meter.Interrupted
			}
			return nil
		}
		early, _ := solve(m, Options{Threads: 1}, hooks.Hooks{}, tenth)
		all, missed := points(whole), 0.0
		ranges := [2]float64{all[len(all)-1][0] - all[0][0], all[0][1] - all[len(all)-1][1]}
		for _, z := range all {
			nearest := 1.0
			for _, found := range points(early) {
				nearest = min(nearest, max((found[0]-z[0])/ranges[0], (found[1]-z[1])/ranges[1]))
			}
			missed = max(missed, nearest)
		}
		if early.Status != Stopped || missed > most {
			t.Errorf("%s: %s, which misses the frontier by %.3f", family, early.Summary(), missed)
		}
	}
}

func TestPointsAreEvenlySpread(t *testing.T) {
	m, _ := generate.Model("mixed", map[string]string{"size": "40"})
	r, _ := Solve(t.Context(), m, Options{Set: map[string]string{"points": "10"}})
	first, last := r.Frontier[0].Points[0].Z, r.Frontier[9].Points[0].Z
	for i := 1; i < 10; i++ {
		a, b := r.Frontier[i-1].Points[0].Z, r.Frontier[i].Points[0].Z
		if spacing := 4.5 * ((b[0]-a[0])/(last[0]-first[0]) + (b[1]-a[1])/(last[1]-first[1])); math.Abs(spacing-1) > 0.4 {
			t.Errorf("%v and %v are %.2f of the even spacing apart", a, b, spacing)
		}
	}
}

func TestABadGoalSaysWhatToUse(t *testing.T) {
	for want, set := range map[string]map[string]string{
		`gap cannot be "2"; use a share of each objective's range under 100%, such as 2% or 0.02`:    {"gap": "2"},
		`gap cannot be "NaN%"; use a share of each objective's range under 100%, such as 2% or 0.02`: {"gap": "NaN%"},
		`points cannot be "1"; use a whole number from 2 to 10000`:                                   {"points": "1"},
		`gap and points do not go together; drop one of the two`:                                     {"gap": "1%", "points": "5"},
	} {
		if err := (Options{Set: set}).Validate(); err == nil || err.Error() != want {
			t.Errorf("%v gives %v, want %s", set, err, want)
		}
	}
}

func TestTheGapAskedForIsProvedAcrossBands(t *testing.T) {
	t.Parallel()
	for seed := range 12 {
		m, _ := generate.Model("mixed", map[string]string{"size": "20", "seed": strconv.Itoa(1 + seed)})
		for _, gap := range []float64{0.005, 0.01, 0.02, 0.04} {
			if r, _ := Solve(t.Context(), m, Options{Set: map[string]string{"gap": fmt.Sprint(gap)}}); r.Status != Complete && *r.RelativeGap > gap {
				t.Errorf("seed %d: %s", 1+seed, r.Summary())
			}
		}
	}
}
