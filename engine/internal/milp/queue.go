package milp

import (
	"container/heap"

	"github.com/paretoscope/paretoscope/engine/internal/simplex"
)

// memoryBudget is the most that open nodes may take, in bytes. With the garbage collector's
// headroom it stays well inside what browsers give to WebAssembly.
const memoryBudget = 512 << 20

// A node is its parent with one variable's bounds tightened.
type node struct {
	parent   *node
	branch   Change
	distance float64  // how far the branch moves its variable, for the pseudo-costs
	changes  []Change // the branch and all that followed from it, once the node is solved
	bound    float64
	basis    simplex.Basis
	depth    int
	number   int
}

// A queue yields nodes by their bounds, and the oldest of equals first, so that none starves.
type queue struct {
	nodes  nodeHeap
	pushed int
}

func (q *queue) reset() { *q = queue{} }

func (q *queue) push(n *node) {
	q.pushed++
	n.number = q.pushed
	heap.Push(&q.nodes, n)
}

func (q *queue) pop() *node {
	if len(q.nodes) == 0 {
		return nil
	}
	return heap.Pop(&q.nodes).(*node)
}

// bytes estimates the memory that the open nodes keep alive, their ancestors included.
func (q *queue) bytes() int {
	if len(q.nodes) == 0 {
		return 0
	}
	return len(q.nodes) * (600 + 2*len(q.nodes[0].basis))
}

type nodeHeap []*node

func (h nodeHeap) Len() int      { return len(h) }
func (h nodeHeap) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *nodeHeap) Push(n any)   { *h = append(*h, n.(*node)) }

func (h nodeHeap) Less(i, j int) bool {
	return h[i].bound < h[j].bound || h[i].bound == h[j].bound && h[i].number < h[j].number
}

func (h *nodeHeap) Pop() any {
	last := len(*h) - 1
	n := (*h)[last]
	(*h)[last], *h = nil, (*h)[:last]
	return n
}
