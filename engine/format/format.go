// Package format reads and writes model files. It tells the format from the content, and refuses by
// name whatever it does not understand. The manual's formats page describes each one.
package format

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/engine/model"
)

// A File is a model as it was read. It may have any number of objectives.
type File struct {
	// Warnings point out what was read as the format demands, but may not be what was meant.
	Warnings []*Error

	model      model.Model
	name, text string
	// Where each part of the model is first mentioned, in bytes from the start of the text.
	variableAt, constraintAt, objectiveAt []int
}

// An Error is a fault at a place in a file. Lines and columns count characters from 1.
type Error struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Message)
}

// Read reads a model file. The name is used in messages. Any error is an [*Error].
func Read(name string, data []byte) (*File, error) {
	text, err := Decode(name, data)
	if err != nil {
		return nil, err
	}
	f := &File{name: name, text: text}
	if err := readerFor(text)(f); err != nil {
		return nil, err
	}
	f.readMaster()
	return f, nil
}

// readMaster takes the patterns from comments such as "\ @master: y* z*", which other tools ignore.
func (f *File) readMaster() {
	for line := range strings.Lines(f.text) {
		comment := strings.TrimLeft(line, " \t")
		if patterns, ok := strings.CutPrefix(strings.TrimLeft(comment, "\\* \t"), "@master:"); ok && comment[0] != '@' {
			f.model.Master = append(f.model.Master, strings.Fields(patterns)...)
		}
	}
}

// readerFor tells the format from the first line that is no comment.
func readerFor(text string) func(*File) error {
	for line := range strings.Lines(text) {
		words := strings.Fields(line[:min(len(line), 200)])
		if len(words) == 0 || words[0][0] == '*' {
			continue
		}
		switch strings.ToUpper(words[0]) {
		case "NAME", "ROWS", "OBJSENSE", "OBJSENSE:":
			return readMPS
		}
		break
	}
	return readLP
}

// Model returns the file's model, valid and ready to solve. Give two names to choose its objectives,
// from among its objectives and constraints, or none to take the two that it has.
func (f *File) Model(objectives ...string) (*model.Model, error) {
	m, at := &f.model, 0
	var err error
	switch len(objectives) {
	case 0:
		if len(f.objectiveAt) > 0 {
			at = f.objectiveAt[min(len(f.objectiveAt)-1, 2)]
		}
	case 2:
		m, err = m.WithObjectives(objectives[0], objectives[1])
	default:
		err = fmt.Errorf("%d objectives were chosen; choose two", len(objectives))
	}
	if err == nil {
		err = m.Validate()
	}
	if err != nil {
		return nil, f.errorAt(at, "%v", err)
	}
	return m, nil
}

// Names returns the names that [File.Model] can choose from.
func (f *File) Names() (objectives, constraints []string) {
	for _, o := range f.model.Objectives {
		objectives = append(objectives, o.Name)
	}
	for _, c := range f.model.Constraints {
		constraints = append(constraints, c.Name)
	}
	return objectives, constraints
}

func (f *File) errorAt(offset int, format string, args ...any) *Error {
	before := f.text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	for i, arg := range args {
		if name, ok := arg.(string); ok && len(name) > longestQuote {
			args[i] = strings.ToValidUTF8(name[:longestQuote], "") + "…"
		}
	}
	return &Error{f.name, strings.Count(before, "\n") + 1, utf8.RuneCountInString(line) + 1, fmt.Sprintf(format, args...)}
}

func (f *File) warnAt(offset int, format string, args ...any) {
	if len(f.Warnings) < mostWarnings {
		f.Warnings = append(f.Warnings, f.errorAt(offset, format, args...))
	}
}

// verbatim is a part of a message that errorAt must not shorten as it does names.
type verbatim string
