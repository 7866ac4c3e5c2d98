uniform vec4 focus;  // The distance, the sharp and blurred ranges, and the amount.

// The circle of confusion, from 0 to 1. It is negative in front of the focus.
float confusion_at(float nearness) {
    float off = 1 / max(nearness, 1e-9) - focus.x;
    return sign(off) * clamp(focus.w * (abs(off) - focus.y) / max(focus.z - focus.y, 1e-3), 0.0, 1.0);
}
