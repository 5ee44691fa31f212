package format

import (
	"math"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/engine/model"
)

// A builder is what the readers share: it fills a File's model within the limits, and remembers places.
type builder struct {
	*File
	variables map[string]model.Var
	terms     int
}

func newBuilder(f *File) builder {
	f.boundAt = map[string]int{}
	return builder{File: f, variables: map[string]model.Var{}}
}

// variable returns the named variable. A new one is continuous and not negative.
func (b *builder) variable(name string, at int) (model.Var, error) {
	if v, known := b.variables[name]; known {
		return v, nil
	}
	if len(b.variables) == maxVariables {
		return 0, b.errorAt(at, "the model has more than %d variables, which is the limit; solve a smaller one", maxVariables)
	}
	name = strings.Clone(name)
	b.variables[name], b.variableAt = b.model.Continuous(name, 0, model.Inf), append(b.variableAt, at)
	return b.variables[name], nil
}

// term returns a term, once it is known to be within the limits.
func (b *builder) term(v model.Var, coefficient float64, at int) (model.Term, error) {
	if b.terms++; b.terms > maxTerms {
		return model.Term{}, b.errorAt(at, "the model has more than %d coefficients, which is the limit; solve a smaller one", maxTerms)
	}
	if !(math.Abs(coefficient) < infinity) {
		return model.Term{}, b.errorAt(at, "the coefficient of %q is %g, which counts as infinite; use larger units", b.model.Variables[v].Name, coefficient)
	}
	return v.Times(coefficient), nil
}

func (b *builder) constraint(c model.Constraint, at int) error {
	if len(b.model.Constraints) == maxConstraints {
		return b.errorAt(at, "the model has more than %d constraints, which is the limit; solve a smaller one", maxConstraints)
	}
	b.model.Constraints, b.constraintAt = append(b.model.Constraints, c), append(b.constraintAt, at)
	return nil
}

func (b *builder) objective(o model.Objective, at int) {
	b.model.Objectives, b.objectiveAt = append(b.model.Objectives, o), append(b.objectiveAt, at)
}

// number reads a decimal number. It takes no words, such as "nan", and no hexadecimal.
func (b *builder) number(text string, at int) (float64, error) {
	v, err := strconv.ParseFloat(text, 64)
	switch {
	case strings.Contains(text, ","):
		return 0, b.commaError(text, at)
	case math.IsInf(v, 0) && err != nil:
		return 0, b.errorAt(at, "%s is too large a number; use larger units", text)
	case err != nil || strings.ContainsAny(text, "nNxX_"):
		return 0, b.errorAt(at, "%q is not a number; write one such as 12, -0.5 or 3e6", text)
	case v == 0 && strings.ContainsAny(text[:strings.IndexAny(text+"e", "eE")], "123456789"):
		return 0, b.errorAt(at, "%s is too small a number; use smaller units, or write 0", text)
	}
	return v, nil
}

func (b *builder) commaError(text string, at int) error {
	return b.errorAt(at, "%q has a comma; write a decimal point, as in %s, and no thousands separator", text, strings.Replace(text, ",", ".", 1))
}

// asBound turns a huge value into an infinite one.
func asBound(v float64) float64 {
	if math.Abs(v) >= infinity {
		return math.Copysign(model.Inf, v)
	}
	return v
}

// finish settles the infinite bounds, and reports those that no value can meet where they stand.
func (b *builder) finish() error {
	check := func(lower, upper *float64, kind, name string, at int, cure string) error {
		*lower, *upper = asBound(*lower), asBound(*upper)
		if *lower > *upper || *lower == model.Inf || *upper == -model.Inf {
			return b.errorAt(at, "%s %q must be at least %g and at most %g, which no value is; %s", kind, name, *lower, *upper, cure)
		}
		return nil
	}
	for j := range b.model.Variables {
		v, cure := &b.model.Variables[j], "mend one of the bounds"
		if v.Lower == 0 && v.Upper < 0 {
			cure = "a variable is not negative unless it is given a lower bound, so give it one"
		}
		if err := check(&v.Lower, &v.Upper, "variable", v.Name, b.boundAt[v.Name], cure); err != nil {
			return err
		}
	}
	for i := range b.model.Constraints {
		c := &b.model.Constraints[i]
		if err := check(&c.Lower, &c.Upper, "constraint", c.Name, b.constraintAt[i], "mend one of the limits"); err != nil {
			return err
		}
	}
	return nil
}

func reversed(sense model.Sense) model.Sense {
	if sense == model.Min {
		return model.Max
	}
	return model.Min
}
