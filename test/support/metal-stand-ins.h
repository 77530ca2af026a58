// Declares as much of Metal's standard library as our shaders use, so that a C++ compiler can check their translation.
// Nothing here has a body. `SWIZZLES`, the list of members such as `xy` and `zyx`, comes from metal.ts.
#define device
#define thread
#define threadgroup
#define constant const
#define kernel
#define vertex
#define fragment

template <class To, class From> To as_type(From value) {
  static_assert(sizeof(To) == sizeof(From), "as_type must keep the size");
  return as_type<To>(value);
}

namespace metal {

using uint = unsigned int;
template <class T> struct identity { using type = T; };
template <class T> using same = typename identity<T>::type;

template <class T, int N> struct vec;
template <class T, int N> struct packed_vec;
template <class Part> constexpr int width = 1;
template <class T, int N> constexpr int width<vec<T, N>> = N;
template <class T, int N> constexpr int width<packed_vec<T, N>> = N;

#define OPERATOR(Result, op) friend Result operator op(vec, vec) { return {}; }

template <class T, int N> struct vec {
  T elements[N];
  static T x, y, z, w;
  SWIZZLES

  vec() = default;
  vec(T everyElement);
  template <class Other> explicit vec(vec<Other, N>);
  template <class First, class Second, class... Rest> explicit vec(First, Second, Rest...) {
    static_assert(((width<First> + width<Second>) + ... + width<Rest>) == N, "the parts must fill the vector");
  }

  T& operator[](uint);
  T operator[](uint) const;
  vec operator-() const;
  vec operator~() const;
  vec<bool, N> operator!() const;
  using mask = vec<bool, N>;
  OPERATOR(vec, +) OPERATOR(vec, -) OPERATOR(vec, *) OPERATOR(vec, /) OPERATOR(vec, %)
  OPERATOR(vec, &) OPERATOR(vec, |) OPERATOR(vec, ^) OPERATOR(mask, &&) OPERATOR(mask, ||)
  OPERATOR(mask, ==) OPERATOR(mask, !=) OPERATOR(mask, <) OPERATOR(mask, <=) OPERATOR(mask, >) OPERATOR(mask, >=)
  vec& operator-=(vec);
  vec operator<<(vec<uint, N>) const;
  vec operator>>(vec<uint, N>) const;
};

template <class T, int N> struct packed_vec : vec<T, N> {
  packed_vec() = default;
  packed_vec(vec<T, N>);
};

template <int Columns, int Rows> struct matrix {
  using column = vec<float, Rows>;
  using row = vec<float, Columns>;
  column columns[Columns];

  matrix() = default;
  template <class... Parts> explicit matrix(column, Parts...) {
    static_assert(1 + sizeof...(Parts) == Columns, "a matrix takes its columns");
  }

  column& operator[](uint);
  column operator[](uint) const;
  column operator*(row) const;
  matrix operator*(float) const;
  matrix operator+(matrix) const;
  template <int Other> matrix<Other, Rows> operator*(matrix<Other, Columns>) const;
  friend row operator*(column, matrix) { return {}; }
};

#define VECTORS(T) \
  using T##2 = vec<T, 2>; using T##3 = vec<T, 3>; using T##4 = vec<T, 4>; using packed_##T##3 = packed_vec<T, 3>;
#define MATRICES(C) \
  using float##C##x2 = matrix<C, 2>; using float##C##x3 = matrix<C, 3>; using float##C##x4 = matrix<C, 4>;
VECTORS(bool) VECTORS(int) VECTORS(uint) VECTORS(float)
MATRICES(2) MATRICES(3) MATRICES(4)

// Each function has an overload for each type, as in Metal. So a call with arguments of mixed types is ambiguous.
#define FOR_ANY_NUMBER(T) \
  T abs(T); T min(T, T); T max(T, T); T clamp(T, T, T);
#define FOR_INTEGERS(T) \
  FOR_ANY_NUMBER(T) \
  T clz(T); T ctz(T); T popcount(T); T reverse_bits(T); T extract_bits(T, uint, uint); T insert_bits(T, T, uint, uint);
#define FOR_FLOATS(T) \
  FOR_ANY_NUMBER(T) \
  T ceil(T); T floor(T); T fract(T); T rint(T); T trunc(T); T saturate(T); T sign(T); \
  T sin(T); T cos(T); T tan(T); T asin(T); T acos(T); T atan(T); T atan2(T, T); \
  T exp(T); T exp2(T); T log(T); T log2(T); T pow(T, T); T sqrt(T); T rsqrt(T); T fmod(T, T); T fma(T, T, T); \
  T step(T, T); T smoothstep(T, T, T); T mix(T, T, T); T dfdx(T); T dfdy(T); T fwidth(T);
#define FOR_DIRECTIONS(T) \
  float dot(T, T); float length(T); float distance(T, T); T normalize(T); T reflect(T, T); T refract(T, T, float);
#define SELECT(T, Mask) T select(T, T, Mask);
#define FOR_SCALAR_AND_VECTORS(DECLARE, T) \
  DECLARE(T) DECLARE(T##2) DECLARE(T##3) DECLARE(T##4)
#define SELECTS(T) SELECT(T, bool) SELECT(T##2, bool2) SELECT(T##3, bool3) SELECT(T##4, bool4)
#define FOR_MASKS(T) bool all(T); bool any(T);

FOR_SCALAR_AND_VECTORS(FOR_INTEGERS, int)
FOR_SCALAR_AND_VECTORS(FOR_INTEGERS, uint)
FOR_SCALAR_AND_VECTORS(FOR_FLOATS, float)
FOR_SCALAR_AND_VECTORS(FOR_MASKS, bool)
FOR_DIRECTIONS(float2) FOR_DIRECTIONS(float3) FOR_DIRECTIONS(float4)
SELECTS(bool) SELECTS(int) SELECTS(uint) SELECTS(float)

float3 cross(float3, float3);
template <int Columns, int Rows> matrix<Rows, Columns> transpose(matrix<Columns, Rows>);
uint pack_float_to_unorm4x8(float4);
float4 unpack_unorm4x8_to_float(uint);
float2 unpack_unorm2x16_to_float(uint);
void discard_fragment();

enum class mem_flags { mem_device, mem_threadgroup };
void threadgroup_barrier(mem_flags);

enum memory_order { memory_order_relaxed };
template <class T> struct atomic { T value; };
using atomic_uint = atomic<uint>;
using atomic_int = atomic<int>;
template <class T> T atomic_load_explicit(const atomic<T>*, memory_order);
template <class T> void atomic_store_explicit(atomic<T>*, same<T>, memory_order);
#define ATOMIC(name) template <class T> T atomic_##name##_explicit(atomic<T>*, same<T>, memory_order);
ATOMIC(fetch_add) ATOMIC(fetch_sub) ATOMIC(fetch_min) ATOMIC(fetch_max) ATOMIC(fetch_and) ATOMIC(fetch_or) ATOMIC(exchange)

enum class access { sample, read, write };
struct sampler {};
struct level { explicit level(float); };
struct gradient2d { gradient2d(float2, float2); };

/** `Layer` is the type of an array texture's index, and is absent for any other. */
template <class Texel, int Dimensions, class... Layer> struct texture {
  uint get_width(uint mip = 0) const;
  uint get_height(uint mip = 0) const;
  Texel read(vec<uint, Dimensions>, Layer..., uint mipOrSample = 0) const;
  Texel sample(sampler, vec<float, Dimensions>, Layer..., level = level(0)) const;
  Texel sample(sampler, vec<float, Dimensions>, Layer..., gradient2d) const;
  float sample_compare(sampler, vec<float, Dimensions>, Layer..., float reference) const;
  float4 gather(sampler, vec<float, Dimensions>, Layer...) const;
  void write(Texel, vec<uint, Dimensions>, Layer...) const;
};
template <class T, access> using texture2d = texture<vec<T, 4>, 2>;
template <class T, access> using texture2d_ms = texture<vec<T, 4>, 2>;
template <class T, access> using texture2d_array = texture<vec<T, 4>, 2, uint>;
template <class T, access> using texture3d = texture<vec<T, 4>, 3>;
template <class T, access> using depth2d = texture<T, 2>;
template <class T, access> using depth2d_ms = texture<T, 2>;
template <class T, access> using depth2d_array = texture<T, 2, uint>;

}  // namespace metal

// The vector types are also global.
using metal::float2;
using metal::uint2;

struct half2 {
  unsigned short x, y;
  half2() = default;
  explicit half2(float2);
  explicit operator float2() const;
};
