package format

import (
	"errors"
	"math"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// An mpsReader reads MPS, in which every N row is an objective.
type mpsReader struct {
	builder
	fixed   bool // fields are found by their columns, and names may hold spaces
	section string
	sense   model.Sense
	rows    []mpsRow
	rowOf   map[string]int
	sets    map[string]string // the name of each section's set of values

	inIntegers bool
	marked     []model.Var // the integers between markers
	hasLower   map[model.Var]bool
}

type mpsRow struct {
	name       string
	kind       byte
	at         int
	terms      []model.Term
	rhs        float64
	span       *float64 // its RANGES entry
	hasRHS     bool
	contrarily bool // an objective with a negative weight
}

// isMPS reports whether a text with this first word is MPS, and not a table with a column "Name".
func isMPS(first, text string) bool {
	if first != "name" && first != "rows" && first != "objsense" {
		return false
	}
	for line := range strings.Lines(text) {
		if strings.EqualFold(strings.TrimSpace(line), "ROWS") {
			return true
		}
	}
	return !isTable(text)
}

// readMPS tries the free format and then the fixed one, and believes the one that gets further.
func readMPS(f *File) error {
	var faults [2]*Error
	for i := range faults {
		attempt := *f
		r := &mpsReader{
			builder: newBuilder(&attempt), fixed: i == 1, sense: model.Min,
			rowOf: map[string]int{}, sets: map[string]string{}, hasLower: map[model.Var]bool{},
		}
		if !errors.As(r.read(), &faults[i]) {
			*f = attempt
			return nil
		}
	}
	if faults[1].Line > faults[0].Line {
		return faults[1]
	}
	return faults[0]
}

func (r *mpsReader) read() error {
	if err := eachLine(r.text, r.line); err != nil {
		return err
	}
	if r.section != "ENDATA" {
		return r.errorAt(len(strings.TrimSpace(r.text)), "the file ends without ENDATA, so it may be cut short; if it is whole, add ENDATA as its last line")
	}
	return r.assemble()
}

var mpsRefused = map[string]string{
	"QUADOBJ": "quadratic terms", "QMATRIX": "quadratic terms", "QSECTION": "quadratic terms", "QCMATRIX": "quadratic terms",
	"SOS": "SOS constraints", "INDICATORS": "indicator constraints", "GENCONS": "general constraints", "CSECTION": "cones",
	"PWLOBJ": "piecewise-linear objectives", "LAZYCONS": "lazy constraints", "USERCUTS": "user cuts", "OBJNAME": "OBJNAME sections",
}

func (r *mpsReader) line(line string, fields []field, at int) error {
	if line[0] == '*' {
		return nil
	}
	word, unindented := strings.ToUpper(fields[0].text), fields[0].at == at
	if r.section == "ENDATA" {
		return r.errorAt(fields[0].at, "%q stands after ENDATA, where it would be ignored; move ENDATA to the last line", fields[0].text)
	}
	if feature, ok := mpsRefused[word]; ok && (len(fields) == 1 || unindented && len(fields) == 2) {
		return r.errorAt(at, "%s are not supported; write the model with linear rows only", feature)
	}
	switch word {
	case "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA":
		if len(fields) == 1 {
			r.section = word
			return nil
		}
	case "NAME", "OBJSENSE":
		if r.section == "" || unindented && len(fields) <= 2 {
			if r.section, fields = word, fields[1:]; word == "NAME" || len(fields) == 0 {
				return nil
			}
		}
	}
	if r.section == "OBJSENSE" {
		return r.objectiveSense(fields)
	}
	if r.fixed {
		fields = fixedFields(line, at)
	}
	if len(fields) > 1 {
		switch r.section {
		case "ROWS":
			return r.row(fields)
		case "COLUMNS":
			return r.column(fields)
		case "RHS", "RANGES":
			return r.rightHandSides(fields)
		case "BOUNDS":
			return r.bound(fields)
		}
	}
	return r.errorAt(at, "%q is no MPS section that is known; use ROWS, COLUMNS, RHS, RANGES, BOUNDS or ENDATA", strings.TrimSpace(line))
}

// fixedFields returns the fields that are not blank, or none if text stands between them.
func fixedFields(line string, at int) (fields []field) {
	line = strings.TrimRight(line, " \n")
	end := 0
	for _, columns := range [][2]int{{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, len(line)}} {
		from, to := min(columns[0], len(line)), min(columns[1], len(line))
		if strings.TrimSpace(line[end:from]) != "" {
			return nil
		}
		if text := strings.TrimSpace(line[from:to]); text != "" {
			fields = append(fields, field{text, at + from})
		}
		end = to
	}
	return fields
}

func (r *mpsReader) objectiveSense(fields []field) error {
	switch strings.ToUpper(fields[0].text) {
	case "MAX", "MAXIMIZE", "MAXIMISE":
		r.sense = model.Max
	case "MIN", "MINIMIZE", "MINIMISE":
		r.sense = model.Min
	default:
		return r.errorAt(fields[0].at, "%q is no sense; write MIN or MAX", fields[0].text)
	}
	if r.section = "NAME"; len(fields) > 1 {
		return r.errorAt(fields[1].at, "OBJSENSE takes one sense; to reverse one objective, give its N row a negative weight")
	}
	return nil
}

// value reads a number, with Fortran's exponent too.
func (r *mpsReader) value(f field) (float64, error) {
	switch strings.ToLower(f.text) {
	case "inf", "+inf", "infinity", "+infinity":
		return model.Inf, nil
	case "-inf", "-infinity":
		return -model.Inf, nil
	}
	if d := strings.IndexAny(f.text, "dD"); d > 0 && isDigit(f.text, len(f.text)-1) {
		f.text = f.text[:d] + "e" + f.text[d+1:]
	}
	return r.number(f.text, f.at)
}

// assemble makes the objectives and constraints, once every section has had its say.
func (r *mpsReader) assemble() error {
	for _, row := range r.rows {
		if row.kind == 'N' {
			o := model.Objective{Name: row.name, Sense: r.sense, Terms: row.terms, Constant: 0 - row.rhs}
			if row.contrarily {
				o.Sense = reversed(o.Sense)
			}
			r.objective(o, row.at)
			continue
		}
		c := model.Constraint{Name: row.name, Terms: row.terms, Lower: row.rhs, Upper: row.rhs}
		span := model.Inf
		if row.span != nil {
			span = math.Abs(*row.span)
		}
		switch {
		case math.IsInf(row.rhs, 0) && row.kind != 'E':
			c.Lower, c.Upper = -model.Inf, model.Inf
			if row.kind == 'G' {
				c.Lower = row.rhs
			} else {
				c.Upper = row.rhs
			}
		case row.kind == 'G' || row.kind == 'E' && row.span != nil && *row.span > 0:
			c.Upper += span
		case row.kind == 'L' || row.span != nil:
			c.Lower -= span
		}
		if err := r.constraint(c, row.at); err != nil {
			return err
		}
	}
	r.makeUnboundedIntegersBinary()
	return r.finish()
}

func (r *mpsReader) makeUnboundedIntegersBinary() {
	warned := false
	for _, j := range r.marked {
		if _, bounded := r.boundAt[r.model.Variables[j].Name]; bounded {
			continue
		}
		if r.model.Variables[j].Upper = 1; !warned {
			warned = true
			r.warnAt(r.variableAt[j], "integers with no bound, such as %q, are binary in MPS; give one a PL bound to let it grow", r.model.Variables[j].Name)
		}
	}
}
