package examples

import (
	"io/fs"
	"path"
	"strings"

	"github.com/paretoscope/paretoscope/assets"
)

// A Lesson is the text of a lesson's file. Links hold its name, so that can never change.
type Lesson struct{ Name, Text string }

// Lessons returns the lessons in the course's order. A file is called NUMBER-NAME.lesson.
func Lessons() ([]Lesson, error) {
	paths, err := fs.Glob(assets.Files, "lessons/*.lesson")
	if err != nil {
		return nil, err
	}
	var lessons []Lesson
	for _, file := range paths {
		text, err := assets.Files.ReadFile(file)
		if err != nil {
			return nil, err
		}
		_, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".lesson"), "-")
		lessons = append(lessons, Lesson{name, string(text)})
	}
	return lessons, nil
}
