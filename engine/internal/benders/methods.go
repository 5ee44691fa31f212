// Package benders holds a family of methods.
package benders

import "github.com/paretoscope/paretoscope/engine/internal/method"

// Methods are the family's entries in the registry.
var Methods []*method.Method
