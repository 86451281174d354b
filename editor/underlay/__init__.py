"""The CAD drawing under the plan: loading it, painting it, snapping to it and tracing it."""
