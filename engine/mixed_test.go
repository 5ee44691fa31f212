package engine

import (
	"fmt"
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
