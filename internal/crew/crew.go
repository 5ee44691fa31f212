// Package crew lets one run spread over workers that share no memory, as a browser's are.
//
// Runs are deterministic. So a helper starts the same run as its lead, comes to the same division into parts,
// and needs only a part's number to solve it.
package crew

import "context"

// A Helper solves a part elsewhere, and returns its report. After an error it is not asked again.
type Helper func(ctx context.Context, part int) (report []byte, err error)

// A Role is a run's place in a crew. With the zero Role, it has none.
type Role struct {
	// Helpers is how many a lead may hire. Hire waits until one more is ready for parts. Its context ends
	// when that helper is no longer needed.
	Helpers int
	Hire    func(ctx context.Context) (Helper, error)
	// Muster, if set, lets the helpers start before they are hired.
	Muster func()
	// Serve makes the run a helper. It is called in place of the search, and solves the parts that it is sent.
	Serve func(solve func(part int) (report []byte))
}

type key struct{}

// With returns a context that gives a run its role.
func With(ctx context.Context, role Role) context.Context {
	return context.WithValue(ctx, key{}, role)
}

// RoleIn returns the role that the context gives.
func RoleIn(ctx context.Context) Role {
	role, _ := ctx.Value(key{}).(Role)
	return role
}
