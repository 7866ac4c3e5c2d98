// Three unrelated numbers from 0 to 1.
vec3 random_at(uvec2 place, uint seed) {
    uint bits = place.x * 0x9E3779B1u ^ (place.y + seed * 0x632BE5ABu) * 0x85EBCA77u;
    bits = (bits ^ bits >> 16) * 0x7FEB352Du;
    bits = (bits ^ bits >> 15) * 0x846CA68Bu;
    bits ^= bits >> 16;
    return (vec3(uvec3(bits, bits >> 10, bits >> 20) & 1023u) + 0.5) / 1024;
}
