package format

import (
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// lineWidth is where written lines wrap. Other readers stop at 510 characters.
const lineWidth = 100

type lpWriter struct {
	strings.Builder
	model  *model.Model
	column int
}

// WriteLP writes a valid model in LP format.
func WriteLP(w io.Writer, m *model.Model) error {
	m, directives := withSafeNames(m, isLPName)
	out := &lpWriter{model: m}
	for _, directive := range directives {
		out.line(`\ ` + directive)
	}
	for k, o := range m.Objectives {
		out.line(map[model.Sense]string{model.Min: "Minimize", model.Max: "Maximize"}[o.Sense])
		terms := o.Terms
		if k == 0 && !inOrder(m) {
			terms = everyVariable(m, terms)
		}
		out.statement(o.Name, "", terms)
		if o.Constant != 0 {
			out.word(signed(o.Constant))
		}
	}
	out.line("Subject To")
	for _, c := range m.Constraints {
		out.constraint(c)
	}
	out.bounds()
	out.list("Generals", func(v model.Variable) bool { return v.Integer && !isBinary(v) })
	out.list("Binaries", isBinary)
	out.line("End\n")
	_, err := io.WriteString(w, out.String())
	return err
}

// isLPName reports whether a name reads back as itself, and as no keyword or number.
func isLPName(name string) bool {
	t := after(name, token{})
	reserved := func(h heading) bool { return strings.EqualFold(h.words[0], name) }
	count := func(c string) int { return strings.Count(name, c) }
	return t.kind == word && t.from == 0 && t.to == len(name) && !strings.ContainsAny(name, " :") && name != "#" &&
		count("(")+count("[")+count("{") == count(")")+count("]")+count("}") && !slices.ContainsFunc(headings, reserved) &&
		!slices.Contains([]string{"inf", "infinity", "∞", "nan", "constant", "multi"}, strings.ToLower(name))
}

// inOrder reports whether a reader would meet every variable, and in the model's order.
func inOrder(m *model.Model) bool {
	met := model.Var(0)
	meet := func(terms []model.Term) bool {
		for _, t := range terms {
			if t.Var > met {
				return false
			}
			met = max(met, t.Var+1)
		}
		return true
	}
	return !slices.ContainsFunc(m.Objectives, func(o model.Objective) bool { return !meet(o.Terms) }) &&
		!slices.ContainsFunc(m.Constraints, func(c model.Constraint) bool { return !meet(c.Terms) }) && int(met) == len(m.Variables)
}

// everyVariable returns one term for each variable, zero or not.
func everyVariable(m *model.Model, terms []model.Term) []model.Term {
	all := make([]model.Term, len(m.Variables))
	for j := range all {
		all[j].Var = model.Var(j)
	}
	for _, t := range terms {
		all[t.Var].Coefficient += t.Coefficient
	}
	return all
}

func isBinary(v model.Variable) bool { return v.Integer && v.Lower == 0 && v.Upper == 1 }

func (w *lpWriter) line(text string) {
	if w.Len() > 0 {
		w.WriteByte('\n')
	}
	w.WriteString(text)
	w.column = len(text)
}

func (w *lpWriter) word(text string) {
	if w.column+len(text) >= lineWidth {
		w.line("  ")
	}
	w.WriteString(" " + text)
	w.column += 1 + len(text)
}

func (w *lpWriter) statement(name, lower string, terms []model.Term) {
	w.line(" " + name + ":" + lower)
	if len(terms) == 0 {
		terms = []model.Term{{}}
	}
	for k, t := range terms {
		text := strings.TrimSuffix(signed(t.Coefficient), " 1") + " " + w.model.Variables[t.Var].Name
		if k == 0 {
			text = strings.TrimPrefix(text, "+ ")
			w.WriteString(" " + text) // never on a line of its own, where a name could pass for a keyword
			w.column += 1 + len(text)
			continue
		}
		w.word(text)
	}
}

func (w *lpWriter) constraint(c model.Constraint) {
	lower, relation := "", "<= "+plain(c.Upper)
	switch {
	case c.Lower == c.Upper:
		relation = "= " + plain(c.Upper)
	case c.Upper == model.Inf:
		relation = ">= " + plain(c.Lower)
	case c.Lower > -model.Inf:
		lower = " " + plain(c.Lower) + " <="
	}
	w.statement(c.Name, lower, c.Terms)
	w.WriteString(" " + relation)
}

func (w *lpWriter) bounds() {
	headed := false
	for _, v := range w.model.Variables {
		if v.Lower == 0 && v.Upper == model.Inf || isBinary(v) {
			continue
		}
		if !headed {
			w.line("Bounds")
			headed = true
		}
		w.line(" " + plain(v.Lower) + " <= " + v.Name + " <= " + plain(v.Upper))
	}
}

func (w *lpWriter) list(heading string, belongs func(model.Variable) bool) {
	if !slices.ContainsFunc(w.model.Variables, belongs) {
		return
	}
	w.line(heading)
	w.line("")
	for _, v := range w.model.Variables {
		if belongs(v) {
			w.word(v.Name)
		}
	}
}

// plain writes a number with all its digits and no more.
func plain(v float64) string {
	switch size := math.Abs(v); {
	case math.IsInf(v, 0):
		return strings.ToLower(strconv.FormatFloat(v, 'g', -1, 64))
	case size == 0:
		return "0"
	case size < 1e-5 || size >= 1e15:
		return strconv.FormatFloat(v, 'e', -1, 64)
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

func signed(v float64) string {
	if v < 0 {
		return "- " + plain(-v)
	}
	return "+ " + plain(v)
}
