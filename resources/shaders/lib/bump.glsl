// Radiosity normal mapping: light is baked along three directions, and each texel mixes the three.

// In tangent space, one direction to a column.
const mat3 bump_basis = mat3(
    0.81649658, 0, 0.57735027,
    -0.40824829, 0.70710678, 0.57735027,
    -0.40824829, -0.70710678, 0.57735027);

// The share of each direction for a tangent-space normal. They sum to 1.
vec3 basis_weights(vec3 normal) {
    vec3 weights = max(normal * bump_basis, 0.0);
    weights *= weights;
    return weights / max(weights.x + weights.y + weights.z, 1e-6);
}
