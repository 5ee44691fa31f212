package frontier

// Support says whether some weighted sum of the objectives is best at a point of the frontier.
type Support string

// The kinds of support.
const (
	Extreme     Support = "extreme"     // a corner of the convex hull: the only best point for some weights
	Supported   Support = "supported"   // on an edge of the hull
	Unsupported Support = "unsupported" // above the hull, where no weights reach
)

// Support returns the support of a frontier's point p, given the frontier's hull. For a supported point it
// also gives the weights between which p is best, those that favour the first objective first.
func (t Tolerance) Support(hull BoundSet, p Point) (support Support, weights [2]Point) {
	if len(hull) == 1 {
		return Extreme, [2]Point{Unit(0), Unit(1)}
	}
	normal := func(edge int) Point {
		switch edge {
		case -1:
			return Unit(0)
		case len(hull) - 1:
			return Unit(1)
		}
		return Normal(hull[edge], hull[edge+1])
	}
	i := hull.Edge(p)
	switch {
	case t.Same(p, hull[i]):
		return Extreme, [2]Point{normal(i - 1), normal(i)}
	case t.Same(p, hull[i+1]):
		return Extreme, [2]Point{normal(i), normal(i + 1)}
	case t.Above(p, hull[i], hull[i+1]):
		return Unsupported, weights
	}
	return Supported, [2]Point{normal(i), normal(i)}
}
