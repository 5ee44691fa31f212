package format

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/paretoscope/paretoscope/engine/model"
)

// WriteMOP writes a valid model as free MPS with an N row for each objective. If their senses differ,
// the N rows carry CPLEX's weights, one of them negative.
func WriteMOP(w io.Writer, m *model.Model) error {
	m, directives := withSafeNames(m, isMPSName)
	var out, rhs, ranges strings.Builder
	for _, directive := range directives {
		fmt.Fprintln(&out, "*", directive)
	}
	sense := m.Objectives[0].Sense
	fmt.Fprintf(&out, "NAME model\nOBJSENSE\n %s\nROWS\n", strings.ToUpper(string(sense)))
	columns := make([][]field, len(m.Variables)) // each entry is a row's name, and where its value is
	var values []float64
	add := func(row string, terms []model.Term) {
		for _, t := range terms {
			if c := columns[t.Var]; len(c) > 0 && c[len(c)-1].text == row {
				values[c[len(c)-1].at] += t.Coefficient
			} else {
				columns[t.Var], values = append(c, field{row, len(values)}), append(values, t.Coefficient)
			}
		}
	}
	for _, o := range m.Objectives {
		weights := ""
		if slices.ContainsFunc(m.Objectives, func(other model.Objective) bool { return other.Sense != sense }) {
			weights = map[bool]string{true: " 0 1 0 0", false: " 0 -1 0 0"}[o.Sense == sense]
		}
		fmt.Fprintf(&out, " N %s%s\n", o.Name, weights)
		if add(o.Name, o.Terms); o.Constant != 0 {
			fmt.Fprintf(&rhs, " rhs %s %s\n", o.Name, plain(-o.Constant))
		}
	}
	for _, c := range m.Constraints {
		kind, limit, span := mpsRowOf(c)
		fmt.Fprintf(&out, " %c %s\n", kind, c.Name)
		fmt.Fprintf(&rhs, " rhs %s %s\n", c.Name, plain(limit))
		if add(c.Name, c.Terms); span != 0 {
			fmt.Fprintf(&ranges, " range %s %s\n", c.Name, plain(span))
		}
	}
	out.WriteString("COLUMNS\n")
	for j, v := range m.Variables {
		if v.Integer && (j == 0 || !m.Variables[j-1].Integer) {
			out.WriteString(" MARKER 'MARKER' 'INTORG'\n")
		}
		for _, entry := range columns[j] {
			fmt.Fprintf(&out, " %s %s %s\n", v.Name, entry.text, plain(values[entry.at]))
		}
		if len(columns[j]) == 0 {
			fmt.Fprintf(&out, " %s %s 0\n", v.Name, m.Objectives[0].Name)
		}
		if v.Integer && (j == len(m.Variables)-1 || !m.Variables[j+1].Integer) {
			out.WriteString(" MARKER 'MARKER' 'INTEND'\n")
		}
	}
	fmt.Fprintf(&out, "RHS\n%sRANGES\n%sBOUNDS\n", rhs.String(), ranges.String())
	for _, v := range m.Variables {
		writeMPSBounds(&out, v)
	}
	_, err := io.WriteString(w, out.String()+"ENDATA\n")
	return err
}

func isMPSName(name string) bool {
	return !strings.ContainsFunc(name, func(c rune) bool { return unicode.IsSpace(c) || !unicode.IsPrint(c) }) &&
		!strings.ContainsAny(name[:1], `*$'"@\`) && !strings.EqualFold(strings.Trim(name, `'"`), "MARKER")
}

// mpsRowOf chooses a row's kind. A range hangs on the limit from which the other comes out exactly, if one does.
func mpsRowOf(c model.Constraint) (kind byte, limit, span float64) {
	switch span = c.Upper - c.Lower; {
	case span == 0:
		return 'E', c.Upper, 0
	case c.Lower == -model.Inf:
		return 'L', min(c.Upper, 1e30), 0
	case c.Upper == model.Inf:
		return 'G', c.Lower, 0
	}
	for _, near := range []float64{span, math.Nextafter(span, 0), math.Nextafter(span, model.Inf)} {
		if c.Lower+near == c.Upper {
			return 'G', c.Lower, near
		}
		if c.Upper-near == c.Lower {
			return 'L', c.Upper, near
		}
	}
	return 'G', c.Lower, span
}

// writeMPSBounds leaves nothing to the defaults on which readers disagree.
func writeMPSBounds(w io.Writer, v model.Variable) {
	switch {
	case v.Lower == -model.Inf:
		fmt.Fprintln(w, " MI bound", v.Name)
	case v.Lower != 0:
		fmt.Fprintln(w, " LO bound", v.Name, plain(v.Lower))
	}
	switch {
	case v.Upper < model.Inf:
		fmt.Fprintln(w, " UP bound", v.Name, plain(v.Upper))
	case v.Integer || v.Lower == -model.Inf:
		fmt.Fprintln(w, " PL bound", v.Name)
	}
}
