export default function Home() {
  return (
    <>
      <h1>Town library</h1>
      <p style={{ marginTop: "120vh" }}>Open on weekdays.</p>
    </>
  );
}
