package format

import (
	"iter"
	"strings"
	"unicode"
)

// mostFields is more than a line of MPS or VLP has. The rest of a longer one is one last field.
const mostFields = 12

// A field is a word of a line, with its place.
type field struct {
	text string
	at   int
}

// fieldsOf splits a line that starts at the given offset at its white space.
func fieldsOf(line string, at int) iter.Seq[field] {
	return func(yield func(field) bool) {
		for rest := strings.TrimLeftFunc(line, unicode.IsSpace); rest != ""; {
			end := strings.IndexFunc(rest, unicode.IsSpace)
			if end < 0 {
				end = len(rest)
			}
			if !yield(field{rest[:end], at + len(line) - len(rest)}) {
				return
			}
			rest = strings.TrimLeftFunc(rest[end:], unicode.IsSpace)
		}
	}
}

// eachLine calls read for each line that is not blank, with its fields and its offset.
func eachLine(text string, read func(line string, fields []field, at int) error) error {
	at := 0
	var fields []field
	for line := range strings.Lines(text) {
		fields = fields[:0]
		for f := range fieldsOf(line, at) {
			if fields = append(fields, f); len(fields) == mostFields {
				fields[mostFields-1].text = strings.TrimSpace(line[f.at-at:])
				break
			}
		}
		if len(fields) > 0 {
			if err := read(line, fields, at); err != nil {
				return err
			}
		}
		at += len(line)
	}
	return nil
}
