// Package examples reads the example models and the lessons that are among the assets.
package examples

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/paretoscope/paretoscope/assets"
)

// An Example is a model with a story, and the method that tells it best. Its text opens with a comment:
// the title on one line, and then the story.
type Example struct {
	File   string            `json:"file"`
	Class  string            `json:"class"`
	Method string            `json:"method"`
	Set    map[string]string `json:"set,omitempty"`
	Title  string            `json:"title"`
	Story  string            `json:"story"`
	Text   string            `json:"text"`
}

// All returns the examples in the order of the page's menu.
func All() ([]Example, error) {
	var examples []Example
	index, err := assets.Files.ReadFile("examples.json")
	if err == nil {
		err = json.Unmarshal(index, &examples)
	}
	if err != nil {
		return nil, fmt.Errorf("reading the list of examples: %w", err)
	}
	for i := range examples {
		e := &examples[i]
		text, err := assets.Files.ReadFile("examples/" + e.File)
		if err != nil {
			return nil, fmt.Errorf("reading an example: %w", err)
		}
		e.Text = string(text)
		var comment []string
		for line := range strings.Lines(e.Text) {
			if !strings.HasPrefix(line, `\ `) || strings.HasPrefix(line, `\ @`) {
				break
			}
			comment = append(comment, strings.TrimSpace(line[2:]))
		}
		if len(comment) < 2 {
			return nil, fmt.Errorf("%s must open with a title and a story, as comments", e.File)
		}
		e.Title, e.Story = comment[0], strings.Join(comment[1:], " ")
	}
	return examples, nil
}
