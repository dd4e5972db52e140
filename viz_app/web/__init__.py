"""The Dash app. It knows no algorithm by name.

Dash only lays the page out, and has no callbacks. The player changes the Cytoscape canvases in one
`cy.batch`, paints tables on a plain canvas, and moves the timeline's cursor with CSS. Going through
Dash or Plotly for any of these would make a step several times slower.
"""
