package scene

import "github.com/paretoscope/paretoscope/engine/frontier"

// drawCurves charts the share that each side has left unexplored, against its work.
func (p *Pair) drawCurves(sh *sheet, room rect) {
	curves, most := p.Curves(), 1.0
	var looks []key
	for k, curve := range curves {
		label := sideNames[k] + ": " + p.title(sh, k, sh.font(tickSize, ink), 0.7*room.width())
		if curve.Tree {
			label += " (share of its tree)"
		}
		looks = append(looks, key{label: label, form: polyline, style: style{hue: sideHues[k], width: 2, dash: 5 * float64(k)}})
		most = max(most, float64(p.sides[k].latest.Operations))
	}
	room.bottom -= sh.drawLegend(looks, room)
	titles := [2]axisTitle{{name: "work", hint: "operations", whole: true}, {name: "unexplored", hint: "%"}}
	chart := sh.newPanel(room, frontier.Axes{}, Ranges{{0, 1.03 * most}, {0, 103}}, titles)
	chart.drawGrid()
	for k, curve := range curves {
		var stairs []Pixel
		for i, at := range curve.Points {
			stairs = append(stairs, chart.place(point{at[0], 100 * curve.Points[max(i-1, 0)][1]}), chart.place(point{at[0], 100 * at[1]}))
		}
		if len(stairs) > 0 {
			pen := chart.pen(looks[k].style, 0)
			chart.line(stairs, pen, false)
			chart.Mark(stairs[len(stairs)-1], Circle, 3.5*chart.Scale, pen.Color, Pen{})
		}
	}
}
