package examples

import (
	"cmp"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/assets"
)

// A Lesson is the text of a lesson's file. Links hold its name, so that can never change.
type Lesson struct {
	Name, Text string
	number     int
}

// Lessons returns the lessons in the course's order. A file is called NUMBER-NAME.lesson.
func Lessons() ([]Lesson, error) { return lessonsIn(assets.Files) }

func lessonsIn(files fs.FS) ([]Lesson, error) {
	paths, err := fs.Glob(files, "lessons/*.lesson")
	if err != nil {
		return nil, err
	}
	var lessons []Lesson
	for _, file := range paths {
		digits, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".lesson"), "-")
		number, err := strconv.Atoi(digits)
		if err != nil || name == "" {
			return nil, fmt.Errorf("%s has no place in the course; call it NUMBER-NAME.lesson", file)
		}
		text, err := fs.ReadFile(files, file)
		if err != nil {
			return nil, err
		}
		lessons = append(lessons, Lesson{name, string(text), number})
	}
	slices.SortStableFunc(lessons, func(a, b Lesson) int { return cmp.Compare(a.number, b.number) })
	return lessons, nil
}
