package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/engine/model"
)

// Directives are comments that other tools ignore:
//
//	@master: y* z*           the master variables of a decomposition
//	@name: a_b "a b"         the real name behind one that the format could hold

func (f *File) readDirectives() error {
	names, at := map[string]string{}, 0
	for line := range strings.Lines(f.text) {
		comment := strings.TrimLeft(line, " \t")
		body := strings.TrimLeft(comment, "\\* \t")
		if patterns, ok := strings.CutPrefix(body, "@master:"); ok && body != comment {
			f.model.Master = append(f.model.Master, strings.Fields(patterns)...)
		} else if pair, ok := strings.CutPrefix(body, "@name:"); ok && body != comment {
			written, quoted, _ := strings.Cut(strings.TrimSpace(pair), " ")
			var err error
			if names[written], err = strconv.Unquote(quoted); err != nil {
				return f.errorAt(at, `this @name comment is not understood; write it as @name: short "real name", or remove it`)
			}
		}
		at += len(line)
	}
	if len(names) > 0 {
		eachName(&f.model, func(name *string, _ bool) {
			if original, ok := names[*name]; ok {
				*name = original
			}
		})
	}
	return nil
}

func eachName(m *model.Model, visit func(name *string, isVariable bool)) {
	for j := range m.Variables {
		visit(&m.Variables[j].Name, true)
	}
	for k := range m.Objectives {
		visit(&m.Objectives[k].Name, false)
	}
	for i := range m.Constraints {
		visit(&m.Constraints[i].Name, false)
	}
}

// withSafeNames returns a copy of m with names that a format can hold, no two rows' alike, and the
// directives that restore the model.
func withSafeNames(m *model.Model, isSafe func(string) bool) (*model.Model, []string) {
	safe := &model.Model{Variables: slices.Clone(m.Variables), Constraints: slices.Clone(m.Constraints), Objectives: slices.Clone(m.Objectives)}
	var directives []string
	if len(m.Master) > 0 {
		directives = append(directives, "@master: "+strings.Join(m.Master, " "))
	}
	taken, rows := map[string]bool{}, map[string]bool{}
	eachName(safe, func(name *string, _ bool) { taken[*name] = true })
	eachName(safe, func(name *string, isVariable bool) {
		if *name != "" && isSafe(*name) && (isVariable || !rows[*name]) {
			rows[*name] = rows[*name] || !isVariable
			return
		}
		stand := identifier(*name)
		for n := len(directives); taken[stand] || !isSafe(stand); n++ {
			stand = fmt.Sprintf("%s_%d", identifier(*name), n)
		}
		directives = append(directives, fmt.Sprintf("@name: %s %s", stand, strconv.Quote(*name)))
		taken[stand], *name = true, stand
	})
	return safe, directives
}

// identifier makes a name of letters with their accents, digits and underscores that starts with a letter.
func identifier(name string) string {
	words := strings.FieldsFunc(name, func(c rune) bool { return !unicode.In(c, unicode.L, unicode.M) && (c < '0' || c > '9') })
	joined := strings.Join(words, "_")
	if first, _ := utf8.DecodeRuneInString(joined); !unicode.IsLetter(first) {
		return "n" + joined
	}
	return joined
}
