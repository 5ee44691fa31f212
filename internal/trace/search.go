package trace

import "github.com/paretoscope/paretoscope/internal/frontier"

// The events from which the search tree of a bi-objective branch and bound is drawn. They are details:
// each follows the step of the method that it belongs to.
var searchKinds = []Event{NodeMade{}, NodeEntered{}, NodeLeft{}}

// NodeMade adds a node to the search tree. Nodes are numbered from 1, and a root has the parent 0.
type NodeMade struct {
	detail
	Node, Parent int
	// Variable, if named, is confined by the branch to the range from Lower to Upper.
	Variable     string
	Lower, Upper float64
	// Box, if set, is where the branch confines the objectives.
	Box *frontier.Box
}

// NodeEntered says that this step, and those up to the next such event, work on a node.
type NodeEntered struct {
	detail
	Node int
}

// NodeLeft says that a node has been branched on, or else why it was fathomed.
type NodeLeft struct {
	detail
	Node     int
	Branched bool
	Reason   Reason
}
