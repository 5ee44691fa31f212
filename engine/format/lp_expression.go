package format

import (
	"math"
	"strings"
	"unicode"

	"github.com/paretoscope/paretoscope/engine/model"
)

// A sum is a linear expression.
type sum struct {
	terms    []model.Term
	constant float64
}

// scale multiplies the sum by factor/divisor. Dividing last keeps 3/10 equal to 0.3.
func (s *sum) scale(factor, divisor float64) {
	for k := range s.terms {
		s.terms[k].Coefficient = s.terms[k].Coefficient * factor / divisor
	}
	if s.constant != 0 {
		s.constant = s.constant * factor / divisor
	}
}

// sum reads terms for as long as signs join them. A right-hand side usually ends with its line, because a
// sign at the start of the next one begins the next constraint.
func (r *lpReader) sum(rightHand bool, depth int) (sum, error) {
	var total sum
	for {
		sign := 1.0
		for ; r.token.isSign(); r.advance() {
			if r.token.kind == minus {
				sign = -sign
			}
		}
		at := r.token.from
		part, err := r.product(depth)
		if err != nil {
			return total, err
		}
		for _, t := range part.terms {
			if t, err = r.term(t.Var, sign*t.Coefficient, at); err != nil {
				return total, err
			}
			total.terms = append(total.terms, t)
		}
		if total.constant += sign * part.constant; math.IsNaN(total.constant) {
			return total, r.errorAt(at, "this does not come to a number; write one infinite limit at most")
		}
		if !r.token.isSign() || rightHand && r.token.startsLine && !r.continues(total) {
			return total, nil
		}
	}
}

// continues reports whether the line that starts here goes on with a right-hand side. One that has a
// relation of its own does so only if it is indented more than the statement.
func (r *lpReader) continues(sofar sum) bool {
	if sofar.terms == nil {
		return false
	}
	indent := func(at int) int {
		line := r.text[strings.LastIndexByte(r.text[:at], '\n')+1 : at]
		return len(line) - len(strings.TrimLeftFunc(line, unicode.IsSpace))
	}
	if r.relationInLine(r.token) == nil || indent(r.token.from) > indent(r.statementAt) {
		return true
	}
	r.warnAt(r.token.from, "this line is read as a new constraint; if it continues the one before, indent it more")
	return false
}

// product reads factors such as "3 x", "3*x", "x/2" or "2 (x + y)". At most one may hold variables.
func (r *lpReader) product(depth int) (sum, error) {
	product, err := r.factor(depth)
	for err == nil {
		operator := r.token
		if operator.kind == times || operator.kind == divide {
			r.advance()
		} else if product.terms != nil || !r.factorFollows() {
			break
		}
		var next sum
		if next, err = r.factor(depth); err != nil {
			break
		}
		switch {
		case next.terms != nil && (product.terms != nil || operator.kind == divide):
			err = r.errorAt(operator.from, "a product or quotient of variables is quadratic or worse, which is not supported; the model must be linear")
		case operator.kind == divide && next.constant == 0:
			err = r.errorAt(operator.from, "this divides by zero; mend the divisor")
		case operator.kind == divide:
			product.scale(1, next.constant)
		case next.terms != nil:
			next.scale(product.constant, 1)
			product = next
		default:
			product.scale(next.constant, 1)
		}
	}
	return product, err
}

// factorFollows reports whether the number just read is the coefficient of what comes next.
func (r *lpReader) factorFollows() bool {
	if r.token.kind != word && r.token.kind != opening || r.atBoundary() {
		return false
	}
	// A file may break its lines anywhere on the left of a relation, but not on the right.
	return !r.token.startsLine || !r.pastRelation
}

// atBoundary reports whether a new statement or section plainly starts here.
func (r *lpReader) atBoundary() bool {
	if _, _, ok := r.heading(); ok {
		return true
	}
	return r.token.kind == endOfText || r.atLabel()
}

func (r *lpReader) atLabel() bool {
	next := r.after(r.token)
	return (r.token.kind == word || r.token.kind == numeral) && next.kind == colon && !next.startsLine
}

func (r *lpReader) factor(depth int) (sum, error) {
	t, text := r.token, r.spelling(r.token)
	switch {
	case t.kind == numeral:
		r.advance()
		v, err := r.number(text, t.from)
		return sum{constant: v}, err
	case t.kind == opening:
		return r.group(depth)
	case t.kind != word || r.atBoundary():
		return sum{}, r.unexpected("a number or a variable should stand here")
	case r.is(t, "inf", "infinity", "∞"):
		r.advance()
		return sum{constant: model.Inf}, nil
	}
	r.advance()
	v, err := r.named(text, t.from)
	return sum{terms: []model.Term{v.Times(1)}}, err
}

func (r *lpReader) group(depth int) (sum, error) {
	open := r.token
	if depth == maxNesting {
		return sum{}, r.errorAt(open.from, "brackets are nested more than %d deep, which is the limit; multiply them out", maxNesting)
	}
	r.advance()
	inner, err := r.sum(false, depth+1)
	if err == nil && r.token.kind != closing {
		err = r.errorAt(open.from, "this bracket is not closed; add a )")
	}
	r.advance()
	return inner, err
}

// named returns the variable with that name, if it can be one.
func (r *lpReader) named(name string, at int) (model.Var, error) {
	if v, known := r.variables[name]; known {
		r.mentions[v]++
		return v, nil
	}
	r.mentions = append(r.mentions, 1)
	count := func(chars string) (n int) {
		for _, c := range chars {
			n += strings.Count(name, string(c))
		}
		return n
	}
	switch {
	case strings.EqualFold(name, "nan"):
		return 0, r.errorAt(at, "%s is not a number; mend the data that the model was made from", name)
	case count("([{") != count(")]}"):
		return 0, r.errorAt(at, "the name %q has a bracket that is not closed; close it, or write * if a product is meant", name)
	}
	return r.variable(name, at)
}
