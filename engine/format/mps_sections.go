package format

import (
	"math"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

func (r *mpsReader) row(fields []field) error {
	kind, name := strings.ToUpper(fields[0].text), fields[1]
	if len(kind) != 1 || !strings.ContainsAny(kind, "NLGE") {
		return r.errorAt(fields[0].at, "%q is no kind of row; use N, L, G or E", fields[0].text)
	}
	if _, known := r.rowOf[name.text]; known {
		return r.errorAt(name.at, "two rows are named %q; rename one", name.text)
	}
	if len(r.rows) > maxConstraints {
		return r.errorAt(name.at, "the model has more than %d rows, which is the limit; solve a smaller one", maxConstraints)
	}
	row := mpsRow{name: strings.Clone(name.text), kind: kind[0], at: name.at}
	if extra := fields[2:]; len(extra) > 0 {
		if kind != "N" || len(extra) != 4 {
			return r.errorAt(extra[0].at, "%q is one field too many; a row has a kind and a name, and an N row may add a priority, a weight and two tolerances", extra[0].text)
		}
		for k, f := range extra {
			v, err := r.value(f)
			if err != nil {
				return err
			}
			row.contrarily = row.contrarily || k == 1 && v < 0
		}
	}
	r.rowOf[row.name], r.rows = len(r.rows), append(r.rows, row)
	return nil
}

// pairs calls set for each row name and value.
func (r *mpsReader) pairs(fields []field, set func(row *mpsRow, value float64, at int) error) error {
	if len(fields)%2 != 0 {
		last := fields[len(fields)-1]
		return r.errorAt(last.at, "%q has no partner; row names and values come in pairs", last.text)
	}
	for ; len(fields) > 0; fields = fields[2:] {
		i, known := r.rowOf[fields[0].text]
		if !known {
			return r.errorAt(fields[0].at, "there is no row %q; check the spelling, or add it under ROWS", fields[0].text)
		}
		value, err := r.value(fields[1])
		if err == nil {
			err = set(&r.rows[i], value, fields[1].at)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r *mpsReader) column(fields []field) error {
	if len(fields) == 3 && strings.EqualFold(strings.Trim(fields[1].text, `'"`), "MARKER") {
		marker := strings.ToUpper(strings.Trim(fields[2].text, `'"`))
		if r.inIntegers = marker == "INTORG"; !r.inIntegers && marker != "INTEND" {
			return r.errorAt(fields[2].at, "the marker %s is not supported; use 'INTORG' and 'INTEND' only", fields[2].text)
		}
		return nil
	}
	j, err := r.variable(fields[0].text, fields[0].at)
	if err != nil {
		return err
	}
	if v := &r.model.Variables[j]; r.inIntegers && !v.Integer {
		v.Integer, r.marked = true, append(r.marked, j)
	}
	return r.pairs(fields[1:], func(row *mpsRow, value float64, at int) error {
		if n := len(row.terms); n > 0 && row.terms[n-1].Var == j {
			return r.errorAt(at, "%q has a second coefficient in row %q; keep one", fields[0].text, row.name)
		}
		t, err := r.term(j, value, at)
		row.terms = append(row.terms, t)
		return err
	})
}

// oneSet refuses a second set of values, of which other readers would silently take one.
func (r *mpsReader) oneSet(name field) error {
	if first, ok := r.sets[r.section]; ok && first != name.text {
		return r.errorAt(name.at, "%s has a second set, %q, after %q; keep one, or give all its lines one name", r.section, name.text, first)
	}
	r.sets[r.section] = name.text
	return nil
}

func (r *mpsReader) rightHandSides(fields []field) error {
	if len(fields)%2 == 1 {
		if err := r.oneSet(fields[0]); err != nil {
			return err
		}
		fields = fields[1:]
	}
	return r.pairs(fields, func(row *mpsRow, value float64, at int) error {
		switch {
		case row.kind == 'N' && (r.section == "RANGES" || math.Abs(value) >= infinity):
			return r.errorAt(at, "%q is an objective, which takes no range and only a finite constant; remove this entry", row.name)
		case r.section == "RHS" && !row.hasRHS:
			row.rhs, row.hasRHS = value, true
		case r.section == "RANGES" && row.span == nil:
			row.span = &value
		default:
			return r.errorAt(at, "row %q has a second entry in %s; keep one", row.name, r.section)
		}
		return nil
	})
}

func (r *mpsReader) bound(fields []field) error {
	kind, rest := strings.ToUpper(fields[0].text), fields[1:]
	needed := 2
	switch kind {
	case "UP", "LO", "FX", "LI", "UI":
	case "FR", "MI", "PL", "BV":
		needed = 1
		// Some writers add a value that means nothing.
		if _, isColumn := r.variables[rest[len(rest)-1].text]; len(rest) == 3 || len(rest) == 2 && !isColumn && isDigit(rest[1].text, 0) {
			rest = rest[:len(rest)-1]
		}
	case "SC", "SI":
		return r.errorAt(fields[0].at, "semi-continuous variables are not supported; write them with a binary and two constraints")
	default:
		return r.errorAt(fields[0].at, "%q is no kind of bound; use UP, LO, FX, FR, MI, PL, BV, LI or UI", fields[0].text)
	}
	if len(rest) == needed+1 {
		if err := r.oneSet(rest[0]); err != nil {
			return err
		}
		rest = rest[1:]
	}
	if len(rest) != needed {
		return r.errorAt(fields[0].at, "this bound has the wrong number of fields; write its kind, a set's name, the column and any value")
	}
	j, known := r.variables[rest[0].text]
	if !known {
		return r.errorAt(rest[0].at, "there is no column %q; check the spelling, or add it under COLUMNS", rest[0].text)
	}
	value := 0.0
	if needed == 2 {
		var err error
		if value, err = r.value(rest[1]); err != nil {
			return err
		}
	}
	r.applyBound(kind, j, value, fields[0].at)
	return nil
}

func (r *mpsReader) applyBound(kind string, j model.Var, value float64, at int) {
	v := &r.model.Variables[j]
	r.boundAt[v.Name], v.Integer = at, v.Integer || kind == "BV" || kind == "LI" || kind == "UI"
	switch kind {
	case "UP", "UI":
		if v.Upper = value; value < 0 && !r.hasLower[j] {
			v.Lower = -model.Inf
			r.warnAt(at, "%q has a negative upper bound and no lower one, so none is assumed; readers disagree on this, so add an MI or LO bound", v.Name)
		}
		return
	case "PL":
		v.Upper = model.Inf
		return
	case "LO", "LI":
		v.Lower = value
	case "FX":
		v.Lower, v.Upper = value, value
	case "FR":
		v.Lower, v.Upper = -model.Inf, model.Inf
	case "MI":
		v.Lower = -model.Inf
	case "BV":
		v.Lower, v.Upper = 0, 1
	}
	r.hasLower[j] = true
}
