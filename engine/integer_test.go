package engine

import (
	"slices"
	"testing"

	"github.com/paretoscope/paretoscope/internal/hooks"
	"github.com/paretoscope/paretoscope/internal/trace"
)

// Without cuts, this model's ends take thousands of nodes, where its tree has some 200.
func TestAHardModelIsCutBeforeItsEndsAreFound(t *testing.T) {
	t.Parallel()
	m := generated(t, "facility-distances", "facilities=10", "customers=20", "seed=3")
	want, _ := Solve(t.Context(), m, Options{})
	r, _ := Solve(t.Context(), m, Options{Method: "branch-and-cut"})
	if forEnds := r.Stats.Nodes - r.Stats.Details["tree_nodes"]; r.Status != Complete || !slices.Equal(points(r), points(want)) || forEnds > 400 {
		t.Errorf("%s, with %d nodes for the ends; want %s", r.Summary(), forEnds, want.Summary())
	}
}

func TestBranchAndCutOpensFacilitiesFirst(t *testing.T) {
	t.Parallel()
	m := generated(t, "facility-distances", "facilities=10", "customers=20", "seed=2")
	want, _ := Solve(t.Context(), m, Options{})
	for _, setting := range []string{"as-printed=off", "as-printed=on", "bounds=implicit", "update=off"} {
		r, _ := Solve(t.Context(), m, Options{Method: "branch-and-cut", Set: settingsOf(setting)})
		// Without the priority there are nearly 1,000 nodes.
		if r.Status != Complete || !slices.Equal(points(r), points(want)) || r.Stats.Details["tree_nodes"] > 600 {
			t.Errorf("%s: %s, with %v; want %s", setting, r.Summary(), r.Stats.Details, want.Summary())
		}
	}
}

func TestBranchAndCutTakesShortcutsOnAHardModelUnlessAsPrinted(t *testing.T) {
	t.Parallel()
	m := generated(t, "facility-distances", "facilities=10", "customers=20", "seed=2")
	want, _ := Solve(t.Context(), m, Options{})
	for _, setting := range []string{"as-printed=on", "as-printed=off", "cuts=none", "branching=pareto"} {
		cutOff, sketched := false, false
		r, _ := SolveWith(t.Context(), m, Options{Method: "branch-and-cut", Set: settingsOf(setting)}, hooks.Hooks{Trace: func(e trace.Event) {
			switch e := e.(type) {
			case trace.NodeFathomed:
				cutOff = cutOff || e.Reason == trace.TooCostly
			case trace.Sketched:
				sketched = true
			}
		}})
		if shortcuts := setting != "as-printed=on"; r.Status != Complete || !slices.Equal(points(r), points(want)) || cutOff != shortcuts || sketched != shortcuts {
			t.Errorf("%s: %s, with cutoffs %v and a local search %v; want %s", setting, r.Summary(), cutOff, sketched, want.Summary())
		}
	}
	if err := boundFault(m, "branch-and-cut", 8); err != nil {
		t.Error(err)
	}
}
