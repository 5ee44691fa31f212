// Package assets holds the example models and the lessons.
package assets

import "embed"

// Files has the folders examples and lessons.
//
//go:embed examples lessons
var Files embed.FS
