package format

import (
	"fmt"
	"math"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// mostObjectives is more than any file has that holds two of interest.
const mostObjectives = 1000

// A vlpReader reads Bensolve's VLP format.
type vlpReader struct {
	builder
	header   field
	declared [2]int // the entries of the constraints and of the objectives
	seen     map[[3]int]bool
	counted  [2]int
	ended    bool
}

func readVLP(f *File) error {
	r := &vlpReader{builder: newBuilder(f), seen: map[[3]int]bool{}}
	if err := eachLine(f.text, r.line); err != nil {
		return err
	}
	if !r.ended && r.counted != r.declared {
		return r.errorAt(len(strings.TrimSpace(f.text)), "the file ends without e, and with fewer entries than it declares, so it may be cut short; if it is whole, add e as its last line")
	}
	return r.finish()
}

func (r *vlpReader) line(_ string, fields []field, _ int) error {
	switch kind := strings.ToLower(fields[0].text); {
	case kind == "c":
		return nil
	case r.ended:
		return r.errorAt(fields[0].at, "%q stands after e, where it would be ignored; move e to the last line", fields[0].text)
	case kind == "p" && r.header.text == "":
		return r.start(fields)
	case kind == "k":
		return r.coneError(fields[0])
	case kind == "a" || kind == "o":
		return r.entry(fields, kind == "o")
	case kind == "i" || kind == "j":
		return r.limits(fields, kind == "j")
	case kind == "e":
		r.ended = true
		return nil
	}
	return r.errorAt(fields[0].at, "%q starts no line of a VLP file; after one p line, use a, o, i, j, c or e", fields[0].text)
}

func (r *vlpReader) coneError(at field) error {
	return r.errorAt(at.at, "ordering cones are not supported; remove the cone, so that each objective is simply minimised or maximised")
}

// count reads a whole number in a range.
func (b *builder) count(f field, what string, least, most int) (int, error) {
	v, err := b.number(f.text, f.at)
	if err == nil && (v != math.Trunc(v) || v < float64(least) || v > float64(most)) {
		err = b.errorAt(f.at, "%s cannot be %s; it must be a whole number from %d to %d", what, f.text, least, most)
	}
	return int(v), err
}

func (r *vlpReader) start(fields []field) error {
	r.header = fields[0]
	if len(fields) > 8 && strings.HasSuffix(strings.ToLower(fields[8].text), "cone") {
		return r.coneError(fields[8])
	}
	if len(fields) != 8 || !strings.EqualFold(fields[2].text, "min") && !strings.EqualFold(fields[2].text, "max") {
		return r.errorAt(r.header.at, "this line is not understood; write p vlp, min or max, and the numbers of rows, columns, entries, objectives and their entries")
	}
	var counts [5]int
	for k, most := range [5]int{maxConstraints, maxVariables, maxTerms, mostObjectives, maxTerms} {
		var err error
		what := "the number of " + []string{"rows", "columns", "entries", "objectives", "entries"}[k]
		if counts[k], err = r.count(fields[3+k], what, 0, most); err != nil {
			return err
		}
	}
	r.declared = [2]int{counts[2], counts[4]}
	// These are within the limits, so nothing can fail.
	for i := range counts[0] {
		_ = r.constraint(model.Constraint{Name: fmt.Sprint("c", i+1), Lower: -model.Inf, Upper: model.Inf}, r.header.at)
	}
	for j := range counts[1] {
		_, _ = r.variable(fmt.Sprint("x", j+1), r.header.at)
		r.model.Variables[j].Upper = 0
	}
	for k := range counts[3] {
		r.objective(model.Objective{Name: fmt.Sprint("z", k+1), Sense: model.Sense(strings.ToLower(fields[2].text))}, r.header.at)
	}
	return nil
}

func (r *vlpReader) entry(fields []field, ofObjective bool) error {
	if len(fields) != 4 {
		return r.errorAt(fields[0].at, "this line has %d fields; write %s, a row, a column and a value", len(fields), fields[0].text)
	}
	matrix, rows := 0, len(r.model.Constraints)
	if ofObjective {
		matrix, rows = 1, len(r.model.Objectives)
	}
	i, err := r.count(fields[1], "the row", 1, rows)
	if err != nil {
		return err
	}
	j, err := r.count(fields[2], "the column", 1, len(r.model.Variables))
	if err != nil {
		return err
	}
	value, err := r.number(fields[3].text, fields[3].at)
	if err != nil {
		return err
	}
	if r.seen[[3]int{matrix, i, j}] {
		return r.errorAt(fields[0].at, "row %d has a second entry in column %d; keep one", i, j)
	}
	r.seen[[3]int{matrix, i, j}] = true
	r.counted[matrix]++
	t, err := r.term(model.Var(j-1), value, fields[3].at)
	if ofObjective {
		r.model.Objectives[i-1].Terms = append(r.model.Objectives[i-1].Terms, t)
	} else {
		r.model.Constraints[i-1].Terms = append(r.model.Constraints[i-1].Terms, t)
	}
	return err
}

func (r *vlpReader) limits(fields []field, ofColumn bool) error {
	kind, most := "", len(r.model.Constraints)
	if len(fields) > 2 {
		kind = strings.ToLower(fields[2].text)
	}
	if ofColumn {
		most = len(r.model.Variables)
	}
	if needed, known := map[string]int{"f": 0, "l": 1, "u": 1, "s": 1, "d": 2}[kind]; !known || len(fields) != 3+needed {
		return r.errorAt(fields[0].at, "this line is not understood; after the index write f, l LOWER, u UPPER, d LOWER UPPER or s VALUE")
	}
	at, err := r.count(fields[1], "the index", 1, most)
	if err != nil {
		return err
	}
	lower, upper := -model.Inf, model.Inf
	for k, f := range fields[3:] {
		value, err := r.number(f.text, f.at)
		if err != nil {
			return err
		}
		if kind != "u" && k == 0 {
			lower = value
		}
		if kind != "l" {
			upper = value
		}
	}
	if ofColumn {
		v := &r.model.Variables[at-1]
		v.Lower, v.Upper, r.boundAt[v.Name] = lower, upper, fields[0].at
	} else {
		c := &r.model.Constraints[at-1]
		c.Lower, c.Upper, r.constraintAt[at-1] = lower, upper, fields[0].at
	}
	return nil
}
