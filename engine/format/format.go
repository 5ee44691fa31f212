// Package format reads and writes model files. It tells the format from the content, and refuses by
// name whatever it does not understand. The manual's formats page describes each one.
package format

import (
	"cmp"
	"fmt"
	"slices"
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
	boundAt                               map[string]int // where each variable's bounds were last changed
}

// An Error is a fault at a place in a file. Lines and columns count characters from 1.
type Error struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`

	cause error
}

// Unwrap returns [ErrTable] or nil.
func (e *Error) Unwrap() error { return e.cause }

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Message)
}

// Read reads a model file. The name is used in messages. Any error is an [*Error]; for a table of
// items, which [ReadTable] reads, it wraps [ErrTable].
func Read(name string, data []byte) (*File, error) {
	text, err := Decode(name, data)
	if err != nil {
		return nil, err
	}
	f := &File{name: name, text: text}
	if err := readerFor(text)(f); err != nil {
		return nil, err
	}
	if err := f.readDirectives(); err != nil {
		return nil, err
	}
	f.warnOfScale()
	return f, nil
}

// readerFor tells the format from the first line that is no comment in any of them.
func readerFor(text string) func(*File) error {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		words := strings.Fields(strings.ToLower(line[:min(len(line), 200)]))
		switch {
		case len(words) == 0 || strings.ContainsAny(line[:1], `*#\`) || words[0] == "c":
			continue
		case line[0] == '{':
			return readMOF
		case len(words) > 1 && words[0] == "p" && words[1] == "vlp":
			return readVLP
		case isMPS(words[0], text):
			return readMPS
		case !startsLP(text) && isTable(text):
			return refuseTable
		case strings.Trim(words[0], "0123456789") == "":
			return readKnapsack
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

// Blame returns a remark at the place of each of the named constraints, and of the named variables'
// bounds, up to a few of each. Infeasible says whether they conflict, or else run away.
func (f *File) Blame(constraints, variables []string, infeasible bool) (remarks []*Error) {
	for _, name := range constraints[:min(len(constraints), mostWarnings)] {
		if i := slices.IndexFunc(f.model.Constraints, func(c model.Constraint) bool { return c.Name == name }); i >= 0 {
			remarks = append(remarks, f.errorAt(f.constraintAt[i], "constraint %q is part of the conflict", name))
		}
	}
	for _, name := range variables[:min(len(variables), mostWarnings)] {
		j := slices.IndexFunc(f.model.Variables, func(v model.Variable) bool { return v.Name == name })
		if j < 0 {
			continue
		}
		if v := f.model.Variables[j]; infeasible {
			remarks = append(remarks, f.errorAt(cmp.Or(f.boundAt[name], f.variableAt[j]), "the bounds of %q, from %g to %g, are part of the conflict", name, v.Lower, v.Upper))
		} else {
			remarks = append(remarks, f.errorAt(f.variableAt[j], "%q can run away", name))
		}
	}
	return remarks
}

func (f *File) errorAt(offset int, format string, args ...any) *Error {
	before := f.text[:offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	for i, arg := range args {
		if name, ok := arg.(string); ok && len(name) > longestQuote {
			args[i] = strings.ToValidUTF8(name[:longestQuote], "") + "…"
		}
	}
	return &Error{f.name, strings.Count(before, "\n") + 1, utf8.RuneCountInString(line) + 1, fmt.Sprintf(format, args...), nil}
}

func (f *File) warnAt(offset int, format string, args ...any) {
	if len(f.Warnings) < mostWarnings {
		f.Warnings = append(f.Warnings, f.errorAt(offset, format, args...))
	}
}

// verbatim is a part of a message that errorAt must not shorten as it does names.
type verbatim string
