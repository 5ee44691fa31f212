package format

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// A mofFile is JuMP's MathOptFormat.
type mofFile struct {
	Version struct {
		Major float64 `json:"major"`
		Minor float64 `json:"minor"`
	} `json:"version"`
	Variables []mofVariable `json:"variables"`
	Objective struct {
		Sense    string      `json:"sense"`
		Function mofFunction `json:"function"`
	} `json:"objective"`
	Constraints []mofConstraint `json:"constraints"`
	// Extra holds what the format has no place for. Other readers ignore it.
	Extra mofExtra `json:"paretoscope,omitzero"`
}

type mofVariable struct {
	Name string `json:"name"`
}

type mofExtra struct {
	Names   []string `json:"objectives"`
	Negated []bool   `json:"negated"` // the objective is written times -1, to share the file's one sense
	Master  []string `json:"master,omitempty"`
}

type mofConstraint struct {
	Name     string      `json:"name,omitempty"`
	Function mofFunction `json:"function"`
	Set      mofSet      `json:"set"`
}

type mofFunction struct {
	Type      string    `json:"type"`
	Name      string    `json:"name,omitempty"`
	Variable  string    `json:"variable,omitempty"` // Name, before version 1
	Variables []string  `json:"variables,omitempty"`
	Terms     []mofTerm `json:"terms,omitzero"`
	Constant  *float64  `json:"constant,omitempty"`
	Constants []float64 `json:"constants,omitempty"`
}

type mofTerm struct {
	Coefficient *float64 `json:"coefficient,omitempty"`
	Variable    string   `json:"variable,omitempty"`
	Output      int      `json:"output_index,omitempty"`
	Scalar      *mofTerm `json:"scalar_term,omitempty"`
}

type mofSet struct {
	Type  string   `json:"type"`
	Lower *float64 `json:"lower,omitempty"`
	Upper *float64 `json:"upper,omitempty"`
	Value *float64 `json:"value,omitempty"`
}

type mofReader struct {
	builder
	places map[string][]int // of the top level's values, or of their elements if they are lists
}

func readMOF(f *File) error {
	r := &mofReader{builder: newBuilder(f)}
	var file mofFile
	if err := r.parse(&file); err != nil {
		return err
	}
	if file.Version.Major > 1 || file.Variables == nil {
		return r.errorAt(0, `this JSON is no model in MathOptFormat 1; it needs "variables", an "objective" and "constraints"`)
	}
	for j, v := range file.Variables {
		at := r.place("variables", j)
		if _, known := r.variables[v.Name]; known || v.Name == "" {
			return r.errorAt(at, "the variable name %q is empty or used twice; give each variable its own", v.Name)
		}
		if _, err := r.variable(v.Name, at); err != nil {
			return err
		}
		r.model.Variables[j].Lower = -model.Inf
	}
	if err := r.objectives(&file); err != nil {
		return err
	}
	for i, c := range file.Constraints {
		if err := r.limit(c, r.place("constraints", i)); err != nil {
			return err
		}
	}
	r.model.Master = file.Extra.Master
	return r.finish()
}

func (r *mofReader) place(key string, i int) int {
	if i < len(r.places[key]) {
		return r.places[key][i]
	}
	return 0
}

// parse decodes the file, once a pass over it has found its parts' places and checked its size.
func (r *mofReader) parse(file *mofFile) error {
	r.places = map[string][]int{}
	key, depth, objects := "", 0, 0
	for at := 0; at < len(r.text); at++ {
		switch r.text[at] {
		case '"':
			start := at + 1
			for at++; at < len(r.text) && r.text[at] != '"'; at++ {
				if r.text[at] == '\\' {
					at++
				}
			}
			if depth == 1 {
				key = r.text[start:min(at, len(r.text))]
			}
		case '{', '[':
			if depth == 2 && key != "objective" || depth == 1 && key == "objective" {
				r.places[key] = append(r.places[key], at)
			}
			objects++
			if depth++; depth > maxNesting || len(r.places[key]) > maxConstraints+2*maxVariables || objects > maxTerms/2 {
				return r.errorAt(at, "the JSON is nested more than %d deep or has too many parts, which is past the limit; solve a smaller model", maxNesting)
			}
		case '}', ']':
			depth--
		}
	}
	err := json.Unmarshal([]byte(r.text), file)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return r.errorAt(max(int(syntax.Offset)-1, 0), "this is not valid JSON (%v); mend it here", syntax)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return r.errorAt(max(int(mismatch.Offset)-1, 0), "%q cannot hold this %s in a linear MathOptFormat model; mend it here", mismatch.Field, mismatch.Value)
	}
	return err
}

// sums returns a function's outputs.
func (r *mofReader) sums(f mofFunction, at int) ([]sum, error) {
	one := 1.0
	switch f.Type {
	case "Variable", "SingleVariable":
		f.Terms = []mofTerm{{Coefficient: &one, Variable: cmp.Or(f.Name, f.Variable)}}
		fallthrough
	case "ScalarAffineFunction":
		f.Constants = []float64{*cmp.Or(f.Constant, new(float64))}
	case "VectorOfVariables":
		f.Terms, f.Constants = nil, make([]float64, len(f.Variables))
		for k, name := range f.Variables {
			f.Terms = append(f.Terms, mofTerm{Output: k + 1, Scalar: &mofTerm{Coefficient: &one, Variable: name}})
		}
	case "VectorAffineFunction":
	default:
		return nil, r.errorAt(at, "the function %q is not supported, nor is any quadratic or nonlinear one; the model must be linear", f.Type)
	}
	sums := make([]sum, len(f.Constants))
	for k, constant := range f.Constants {
		sums[k].constant = constant
	}
	for _, t := range f.Terms {
		output := 1
		if t.Scalar != nil {
			output, t = t.Output, *t.Scalar
		}
		v, known := r.variables[t.Variable]
		if !known || t.Coefficient == nil || output < 1 || output > len(sums) {
			return nil, r.errorAt(at, "a term in %q is not understood; it needs a listed variable, a coefficient, and an output_index from 1 to %d", t.Variable, len(sums))
		}
		term, err := r.term(v, *t.Coefficient, at)
		if err != nil {
			return nil, err
		}
		sums[output-1].terms = append(sums[output-1].terms, term)
	}
	return sums, nil
}

func (r *mofReader) objectives(file *mofFile) error {
	at, sense := r.place("objective", 0), model.Sense(strings.ToLower(file.Objective.Sense))
	if sense != model.Min && sense != model.Max {
		return r.errorAt(at, `the objective's sense is %q; make it "min" or "max", with a function of two outputs`, sense)
	}
	sums, err := r.sums(file.Objective.Function, at)
	described := len(file.Extra.Names) == len(sums) && len(file.Extra.Negated) == len(sums)
	for k, s := range sums {
		o := model.Objective{Name: fmt.Sprint("z", k+1), Sense: sense}
		if described {
			if o.Name = file.Extra.Names[k]; file.Extra.Negated[k] {
				s.scale(-1, 1)
				o.Sense = reversed(sense)
			}
		}
		o.Terms, o.Constant = s.terms, s.constant
		r.objective(o, at)
	}
	return err
}

// limit reads a constraint, or a variable's bound or integrality.
func (r *mofReader) limit(c mofConstraint, at int) error {
	sums, err := r.sums(c.Function, at)
	if err != nil {
		return err
	}
	ofVariable := strings.HasSuffix(c.Function.Type, "Variable")
	integer := c.Set.Type == "Integer" || c.Set.Type == "ZeroOne"
	zero, one, below, above := new(0.0), new(1.0), new(-model.Inf), new(model.Inf)
	limits, known := map[string][2]*float64{
		"GreaterThan": {c.Set.Lower, above}, "LessThan": {below, c.Set.Upper}, "EqualTo": {c.Set.Value, c.Set.Value},
		"Interval": {c.Set.Lower, c.Set.Upper}, "Integer": {below, above}, "ZeroOne": {zero, one},
		"Nonnegatives": {zero, above}, "Nonpositives": {below, zero}, "Zeros": {zero, zero},
	}[c.Set.Type]
	switch {
	case !known || integer && !ofVariable:
		return r.errorAt(at, "the set %q is not supported here; use GreaterThan, LessThan, EqualTo or Interval, and Integer or ZeroOne on a variable", c.Set.Type)
	case slices.Contains(limits[:], nil):
		return r.errorAt(at, `this %s set lacks its limit; give it its "lower", "upper" or "value"`, c.Set.Type)
	case ofVariable:
		v := &r.model.Variables[sums[0].terms[0].Var]
		v.Lower, v.Upper, v.Integer, r.boundAt[v.Name] = max(v.Lower, *limits[0]), min(v.Upper, *limits[1]), v.Integer || integer, at
		return nil
	}
	for k, s := range sums {
		name := cmp.Or(c.Name, fmt.Sprint("c", len(r.model.Constraints)+1))
		if len(sums) > 1 && c.Name != "" {
			name = fmt.Sprintf("%s[%d]", name, k+1)
		}
		if err := r.constraint(model.Constraint{Name: name, Terms: s.terms, Lower: *limits[0] - s.constant, Upper: *limits[1] - s.constant}, at); err != nil {
			return err
		}
	}
	return nil
}
