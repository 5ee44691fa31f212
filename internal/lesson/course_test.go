package lesson_test

import (
	"slices"
	"testing"

	"github.com/paretoscope/paretoscope/internal/examples"
	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/lesson/perform"
)

// Resolving a lesson finds every stop, fills in every number and checks every "expect". What is left to
// check is that each question still has the answer that its replies were written for.
func TestEveryLessonIsTrueOfItsRuns(t *testing.T) {
	// Links hold these names. Each has the right answer's letter for each stop, or "-" if it asks nothing.
	course := [][2]string{
		{"dominance", "CABBC-"}, {"weighted-sums", "CBABC-"}, {"epsilon", "BAABC-"},
		{"parametric-simplex", "DCACB-"}, {"two-phases", "CACBA-"}, {"branch-and-cut", "A*BCA-"},
		{"surrogate-bounds", "CABAA-"}, {"mixed-frontiers", "CABCB-"}, {"benders", "ACBCB-"},
	}
	lessons, err := examples.Lessons()
	if err != nil || len(lessons) != len(course) {
		t.Fatalf("%d lessons: %v", len(lessons), err)
	}
	for i, l := range lessons {
		t.Run(l.Name, func(t *testing.T) {
			script, _, err := perform.Lesson(t.Context(), l.Text)
			if err != nil {
				t.Fatal(err)
			}
			name, key := course[i][0], course[i][1]
			if l.Name != name || len(script.Stops) != len(key) || script.Summary == "" {
				t.Fatalf("it has %d stops and the summary %q; want %s with %d", len(script.Stops), script.Summary, name, len(key))
			}
			for k, stop := range script.Stops {
				var right string
				for a, answer := range stop.Answers {
					if answer.Right {
						right += string(rune('A' + a))
					}
				}
				// "*" is for a question about a node of a search, whose letter depends on the search's order.
				if want := key[k : k+1]; right != want && (want != "-" || right != "") && (want != "*" || len(right) != 1) {
					t.Errorf("at %q, the right answer is %q, want %s", stop.Title, right, want)
				}
			}
			if !slices.ContainsFunc(script.Stops, func(s lesson.Stop) bool { return len(s.Answers) > 0 && s.Answers[0].Place != nil }) {
				t.Error("no question is answered in the picture")
			}
			if script.Stops[len(key)-1].Invitation == "" {
				t.Error("it does not end with an invitation")
			}
		})
	}
}
