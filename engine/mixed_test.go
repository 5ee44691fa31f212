package engine

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

// The values of g are so small that the simplex lets slices that only tie into a zone, and each point has sixteen.
func TestTiesWithinTheSimplexToleranceHideNoPoint(t *testing.T) {
	for _, step := range []float64{1e-4, 1e-6} {
		m := parse(t, fmt.Sprintf("min f: k\nmin g: y + z\nst\n y + z + %f k >= %f\n y - z + a + b + c + d <= 10\nbounds\n k <= 6\nint k\nbin a, b, c, d", step, 6*step))
		for _, method := range []string{"padme", "epsilon-tabu", "triangle-splitting"} {
			r, err := Solve(t.Context(), m, Options{Method: method})
			if err != nil {
				t.Fatal(err)
			}
			if r.Status != Complete || len(points(r)) != 7 {
				t.Errorf("step %g: %s, want a point for each k from 0 to 6", step, r.Summary())
			}
		}
	}
}

// At the end where g is 0, all 4,096 values of the idle binaries tie.
func TestTriangleSplittingPrunesTiesAtAnEnd(t *testing.T) {
	idle := strings.Fields("a b c d e h i j l m n o")
	m := parse(t, fmt.Sprintf("min f: k\nmin g: y + z\nst\n y + z + k >= 6\n y - z + %s <= 100\nbounds\n k <= 6\nint k\nbin %s",
		strings.Join(idle, " + "), strings.Join(idle, ", ")))
	r, err := Solve(t.Context(), m, Options{Method: "triangle-splitting"})
	if err != nil {
		t.Fatal(err)
	}
	if r.Status != Complete || len(points(r)) != 7 || r.Stats.Nodes >= 1<<len(idle) {
		t.Errorf("%s after %d nodes", r.Summary(), r.Stats.Nodes)
	}
}

// One of this model's hypotenuses leaves a box in which a warm simplex loses its way.
func TestTriangleSplittingRecoversInAThinBox(t *testing.T) {
	text, err := os.ReadFile("../../shared/corpus/mixed/C80-3.lp")
	if err != nil {
		t.Skip("the corpus is absent")
	}
	r, err := Solve(t.Context(), parse(t, string(text)), Options{Method: "triangle-splitting"})
	if err != nil {
		t.Fatal(err)
	}
	if r.Status != Complete {
		t.Error(r.Summary())
	}
}
