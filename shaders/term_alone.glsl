// Like lighting.glsl, this file is both GLSL and C++.

// `folded`, but of one term alone: 1 is ambient, 2 diffuse, 3 specular and 4 emissive. 5, the reflection, keeps none of
// them, and any other number keeps all.
Terms foldedAlone(Terms terms, Switches switches, Surface surface, int term)
{
    Terms kept = terms;
    Surface shown = surface;
    if (term >= 1 && term <= 5) {
        kept.ambient *= term == 1 ? 1.0f : 0.0f;
        kept.diffuse *= term == 2 ? 1.0f : 0.0f;
        kept.specular *= term == 3 ? 1.0f : 0.0f;
        kept.emissive *= term == 4 ? 1.0f : 0.0f;
        shown.diffuse *= term == 2 ? 1.0f : 0.0f;
        shown.hasDiffuseMap = shown.hasDiffuseMap && term == 2;
    }
    return folded(kept, switches, shown);
}
