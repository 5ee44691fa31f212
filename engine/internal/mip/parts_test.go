package mip

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"github.com/paretoscope/paretoscope/engine/internal/enumerate"
	"github.com/paretoscope/paretoscope/engine/internal/lp/simplex"
	"github.com/paretoscope/paretoscope/engine/internal/mip/cdcl"
	"github.com/paretoscope/paretoscope/engine/internal/mip/cuts"
	"github.com/paretoscope/paretoscope/engine/internal/mip/local"
	"github.com/paretoscope/paretoscope/engine/internal/mip/presolve"
	"github.com/paretoscope/paretoscope/engine/internal/mip/symmetry"
	"github.com/paretoscope/paretoscope/engine/internal/problem"
	"github.com/paretoscope/paretoscope/engine/internal/run/meter"
	"github.com/paretoscope/paretoscope/engine/model"
	"github.com/paretoscope/paretoscope/internal/frontier"
)

// structured returns a model that can be enumerated, with the rows that presolve and cuts look for: conflicts,
// choices, knapsacks, and a chain of flows that binaries switch on.
func structured(rng *rand.Rand, binaries, flows int) *model.Model {
	var m model.Model
	between := func(from, to int) float64 { return float64(from + rng.IntN(to-from+1)) }
	for j := range binaries {
		m.Integer(fmt.Sprint("y", j), 0, float64(1+rng.IntN(8)/7*3))
	}
	some := func(count, lightest, heaviest int) (terms []model.Term) {
		for _, j := range rng.Perm(binaries)[:min(count, binaries)] {
			terms = append(terms, model.Var(j).Times(between(lightest, heaviest)))
		}
		return terms
	}
	for i := range 1 + rng.IntN(binaries) {
		switch name := fmt.Sprint("c", i); rng.IntN(7) {
		case 0:
			m.Equal(name, 1, some(3+rng.IntN(2), 1, 1)...)
		case 1:
			m.AtLeast(name, between(1, 12), some(4, -2, 9)...)
		case 2, 3:
			m.AtMost(name, between(8, 16), some(5, 2, 9)...)
		default:
			m.AtMost(name, 1, some(2, 1, 1)...)
		}
	}
	objectives := [2][]model.Term{some(binaries, -9, 4), some(binaries, -9, 9)}
	var made []model.Term
	for i, demand := 0, 0.0; i < flows; i++ {
		flow := m.Continuous(fmt.Sprint("x", i), 0, between(8, 40))
		made, demand = append(made, flow.Times(1)), demand+between(0, 9)/between(1, 2)
		m.AtMost(fmt.Sprint("link", i), 0, flow.Times(1), model.Var(i).Times(-[]float64{7.5, 12, 1000}[rng.IntN(3)]))
		m.AtLeast(fmt.Sprint("demand", i), demand, made...)
		objectives[0], objectives[1] = append(objectives[0], flow.Times(between(0, 3))), append(objectives[1], flow.Times(between(-1, 3)))
	}
	m.Minimize("f", objectives[0]...)
	m.Minimize("g", objectives[1]...)
	return &m
}

// smallModels are problems, each with the vertices of all its slices.
var smallModels = sync.OnceValues(func() (problems []*problem.Problem, solutions [][][]float64) {
	for seed := range 900 {
		rng := rand.New(rand.NewPCG(uint64(seed), 17))
		var m *model.Model
		switch seed % 6 {
		case 0:
			m = enumerate.Random(rng, 2+rng.IntN(3), rng.IntN(3))
		case 1:
			m = structured(rng, 3, 1+rng.IntN(3))
		default:
			m = structured(rng, 4+rng.IntN(5), 0)
		}
		problems, solutions = append(problems, problem.New(m)), append(solutions, slices.Concat(enumerate.Solutions(m)...))
	}
	return problems, solutions
})

func forSmallModels(t *testing.T, check func(rng *rand.Rand, p *problem.Problem, solutions [][]float64) error) {
	t.Helper()
	problems, solutions := smallModels()
	for seed, p := range problems {
		if err := check(rand.New(rand.NewPCG(uint64(seed), 20)), p, solutions[seed]); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func meets(x []float64, rows ...simplex.Row) bool {
	return !slices.ContainsFunc(rows, func(row simplex.Row) bool {
		return row.Activity(x) < row.Lower-1e-9 || row.Activity(x) > row.Upper+1e-9
	})
}

func solves(x []float64, p *problem.Problem) bool {
	for j, v := range x {
		if v < p.Lower[j]-1e-9 || v > p.Upper[j]+1e-9 {
			return false
		}
	}
	return meets(x, p.Rows...)
}

// lostPoint returns an error for a solution that none which is kept matches or beats.
func lostPoint(p *problem.Problem, solutions [][]float64, kept func(x []float64) bool) error {
	var left []frontier.Point
	for _, x := range solutions {
		if kept(x) {
			left = append(left, p.Vertex(x).Z)
		}
	}
	for _, x := range solutions {
		z := p.Vertex(x).Z
		if !slices.ContainsFunc(left, func(other frontier.Point) bool { return frontier.Tolerance{1e-9, 1e-9}.WeaklyDominates(other, z) }) {
			return fmt.Errorf("%v is lost", x)
		}
	}
	return nil
}

func TestPresolveKeepsEverySolutionAndItsImplicationsHold(t *testing.T) {
	changed := 0
	forSmallModels(t, func(_ *rand.Rand, p *problem.Problem, solutions [][]float64) error {
		tight, implications, err := presolve.Tighten(p, presolve.Options{Probing: true}, &meter.Meter{})
		if err != nil && len(solutions) == 0 {
			return nil
		} else if err != nil {
			return err
		}
		if fmt.Sprint(tight.Rows) != fmt.Sprint(p.Rows) {
			changed++
		}
		for _, x := range solutions {
			if !solves(x, tight) {
				return fmt.Errorf("%v is lost", x)
			}
			for view, implied := range implications.Of {
				for _, l := range implied {
					if j := l.View.Variable(); x[view/2] == float64(1-view%2) && j < len(x) && x[j]*float64(1-2*(l.View%2)) < l.Least-1e-9 {
						return fmt.Errorf("%v breaks the implication %v of view %d", x, l, view)
					}
				}
			}
		}
		return nil
	})
	if changed < 300 {
		t.Errorf("only %d problems changed", changed)
	}
}

func TestDualFixingKeepsEveryNondominatedPoint(t *testing.T) {
	forSmallModels(t, func(_ *rand.Rand, p *problem.Problem, solutions [][]float64) error {
		tight, _, err := presolve.Tighten(p, presolve.Options{Dual: true, Probing: true}, &meter.Meter{})
		if len(p.Integers) < len(p.Lower) {
			return nil // what matches a vertex need not be one
		}
		return lostPoint(p, solutions, func(x []float64) bool { return err == nil && solves(x, tight) })
	})
}

func TestEveryFamilyOfCutsSeparatesAndKeepsEverySolution(t *testing.T) {
	found := map[cuts.Families]int{}
	forSmallModels(t, func(rng *rand.Rand, p *problem.Problem, solutions [][]float64) error {
		for _, family := range []cuts.Families{cuts.Cliques, cuts.ImpliedBounds, cuts.Rounding, cuts.FlowPaths, cuts.Gomory, cuts.Fenchel, cuts.AllFamilies} {
			f, err := Formulate(p, Presolve|Probing|Parts(family), &meter.Meter{})
			if err != nil {
				return nil //nolint:nilerr // it has no solution
			}
			lp := newLP(f, &meter.Meter{})
			domain := newDomain(lp)
			domain.Restart(frontier.Everywhere(), nil)
			if feasible, _ := domain.Propagate(); !feasible {
				return nil
			}
			lp.Focus(frontier.Everywhere().Upper, domain)
			lp.prepareSeparator()
			for range 6 {
				lp.SetWeights(frontier.Point{rng.Float64(), rng.Float64() - 0.3})
				if status, _ := lp.SolveBelow(math.Inf(1)); status != simplex.Optimal {
					break
				}
				separated, _ := lp.separator.Separate(lp.X, lp, family, 10)
				for _, cut := range separated {
					found[family]++
					lp.load(lp.newRow(cut, cutRow))
					if meets(lp.X, cut) || slices.ContainsFunc(solutions, func(x []float64) bool { return !meets(x, cut) }) {
						return fmt.Errorf("the cut %v of family %d keeps %v or removes a solution", cut, family, lp.X)
					}
				}
			}
		}
		return nil
	})
	for family := cuts.Cliques; family < cuts.AllFamilies; family *= 2 {
		if found[family] < 10 {
			t.Errorf("found only %v", found)
		}
	}
}

// One search answers a run of ceilings, so what it learns under one must hold under the others.
func TestClauseLearningAgreesWithEnumeration(t *testing.T) {
	conflicts := 0
	forSmallModels(t, func(rng *rand.Rand, p *problem.Problem, solutions [][]float64) error {
		if !cdcl.Fits(p) {
			return nil
		}
		search := cdcl.New(p, &meter.Meter{})
		for range 20 {
			ceiling := frontier.Point{float64(rng.IntN(30) - 25), float64(rng.IntN(30) - 20)}
			under := func(x []float64) bool { return frontier.Under(ceiling).Contains(p.Vertex(x).Z) }
			outcome, x, err := search.Under(ceiling, rng.IntN(2), math.MaxInt)
			if err != nil || (outcome == cdcl.Found) != slices.ContainsFunc(solutions, under) || x != nil && (!under(x) || !solves(x, p)) {
				return errors.Join(err, fmt.Errorf("under %v: outcome %d with %v", ceiling, outcome, x))
			}
		}
		conflicts += search.Conflicts
		return nil
	})
	if conflicts < 300 {
		t.Errorf("only %d conflicts", conflicts)
	}
}

// machines shares jobs among machines, most of them alike, for the number in use against the peak load.
func machines(rng *rand.Rand, integerPeak bool) *model.Model {
	var m model.Model
	count, peak := 2+rng.IntN(2), m.Continuous("peak", 0, 12)
	m.Variables[peak].Integer = integerPeak
	loads, used := make([][]model.Term, count), []model.Term{}
	for j := range 2 + rng.IntN(4-count) {
		length := float64(1 + rng.IntN(3))
		if !integerPeak && rng.IntN(8) == 0 {
			length += 0.5
		}
		var places []model.Term
		for i := range loads {
			x := m.Binary(fmt.Sprint("x", j, "_", i))
			loads[i], places = append(loads[i], x.Times(length)), append(places, x.Times(1))
		}
		m.Equal(fmt.Sprint("job", j), 1, places...)
	}
	for i, load := range loads {
		on := m.Binary(fmt.Sprint("on", i))
		used = append(used, on.Times(float64(1+rng.IntN(6)/5)))
		m.AtMost(fmt.Sprint("open", i), 0, append(slices.Clone(load), on.Times(-20))...)
		m.AtMost(fmt.Sprint("load", i), 0, append(load, peak.Times(-1))...)
	}
	m.Minimize("machines", used...)
	m.Minimize("peak", peak.Times(1))
	return &m
}

func TestTotalCapacityKeepsEverySolution(t *testing.T) {
	for seed := range 25 {
		m := machines(rand.New(rand.NewPCG(uint64(seed), 21)), true)
		p := problem.New(m)
		rows := presolve.TotalCapacity(p)
		if len(rows) != 1 || meets(make([]float64, len(p.Names)), rows...) {
			t.Fatalf("seed %d: %v lets nothing be opened", seed, rows)
		}
		for _, x := range slices.Concat(enumerate.Solutions(m)...) {
			if !meets(x, rows...) {
				t.Fatalf("seed %d: %v is lost by %v", seed, x, rows)
			}
		}
	}
}

func TestTotalCapacityIsTheWholeDemand(t *testing.T) {
	for _, c := range []struct {
		least float64 // of a shipment
		want  string
	}{{0, "[{[0 1] [-7 -9] -Inf -11}]"}, {-1, "[{[0 1] [-7 -9] -Inf -10}]"}, {-model.Inf, "[]"}} {
		var m model.Model
		small, large := m.Binary("small"), m.Binary("large")
		var x [4]model.Var
		for j := range x {
			x[j] = m.Continuous(fmt.Sprint("x", j), c.least, model.Inf)
		}
		m.AtMost("room1", 0, x[0].Times(1), x[1].Times(1), small.Times(-7))
		m.AtLeast("room2", 0, x[2].Times(-1), x[3].Times(-2), large.Times(9))
		m.Equal("demand1", 4, x[0].Times(1), x[2].Times(1))
		m.AtLeast("demand2", 6.5, x[1].Times(1), x[3].Times(1))
		m.Minimize("f", small.Times(1))
		m.Minimize("g", large.Times(1))
		if got := fmt.Sprint(presolve.TotalCapacity(problem.New(&m))); got != c.want {
			t.Errorf("from %v: got %s, want %s", c.least, got, c.want)
		}
	}
}

func TestTheLocalSearchFindsOnlySolutionsAndNearlyEveryPoint(t *testing.T) {
	points, missed := 0, 0
	forSmallModels(t, func(rng *rand.Rand, p *problem.Problem, solutions [][]float64) error {
		if len(p.Integers) < len(p.Names) || len(solutions) == 0 {
			return nil
		}
		var found, all frontier.Tree
		found.Insert(frontier.Isolated(p.Vertex(solutions[rng.IntN(len(solutions))])))
		search := local.New(p, &meter.Meter{Counts: meter.Counts{Operations: 1_000_000}}, &found)
		outside := slices.Repeat([]float64{-99.3}, len(p.Names))
		if err := search.Improve(local.Turn{Relaxed: outside, Ceiling: frontier.Everywhere().Upper}); err != nil {
			return err
		}
		for s := range found.All() {
			if !solves(s.From.X, p) || p.Vertex(s.From.X).Z != s.From.Z {
				return fmt.Errorf("%v is no solution", s.From)
			}
		}
		for _, x := range solutions {
			all.Insert(frontier.Isolated(p.Vertex(x)))
		}
		for s := range all.All() {
			points++
			if !found.WeaklyDominates(s.From.Z) {
				missed++
			}
		}
		return nil
	})
	if points < 1000 || 20*missed > points {
		t.Errorf("%d of %d points were missed", missed, points)
	}
}

func TestTheLocalSearchEndsOnAnUnboundedObjective(t *testing.T) {
	var m model.Model
	m.Minimize("f", m.Binary("x").Times(1))
	m.Maximize("g", m.Integer("y", 0, model.Inf).Times(1))
	p, work := problem.New(&m), &meter.Meter{}
	work.Fault = func() error {
		if work.Operations > 1e8 {
			return meter.TimeLimit
		}
		return nil
	}
	var found frontier.Tree
	found.Insert(frontier.Isolated(p.Vertex([]float64{0, 0})))
	work.Operations = 1000
	if err := local.New(p, work, &found).Improve(local.Turn{}); err != nil || !found.WeaklyDominates(frontier.Point{0, -100}) {
		t.Errorf("%v, with %v", err, slices.Collect(found.All()))
	}
}

func TestBreakingSymmetryKeepsEveryPoint(t *testing.T) {
	removed := 0
	for seed := range 25 {
		m := machines(rand.New(rand.NewPCG(uint64(seed), 18)), true)
		p, solutions := problem.New(m), slices.Concat(enumerate.Solutions(m)...)
		rows, err := symmetry.Rows(p, &meter.Meter{})
		kept := map[frontier.Point]bool{}
		for _, x := range solutions {
			z := p.Vertex(x).Z
			kept[z] = kept[z] || meets(x, rows...)
			if !meets(x, rows...) {
				removed++
			}
		}
		for z, isKept := range kept {
			if !isKept || err != nil {
				t.Fatalf("seed %d: %v is lost by %v (%v)", seed, z, rows, err)
			}
		}
	}
	if removed < 1000 {
		t.Errorf("only %d solutions were removed", removed)
	}
}

func TestAnImpliedIntegerIsOneAtEveryNondominatedPoint(t *testing.T) {
	verdicts := map[bool]int{}
	for seed := range 40 {
		m := machines(rand.New(rand.NewPCG(uint64(seed), 19)), false)
		p := problem.New(m)
		implied := len(presolve.ImpliedIntegers(p)) > 0
		verdicts[implied]++
		err := lostPoint(p, slices.Concat(enumerate.Solutions(m)...), func(x []float64) bool { return !implied || !Fractional(x[0]) })
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	if verdicts[true] < 5 || verdicts[false] < 5 {
		t.Errorf("implied or not: %v", verdicts)
	}
}
