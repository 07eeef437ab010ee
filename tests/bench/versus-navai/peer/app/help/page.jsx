export default function Page() {
  return <h1>Help</h1>;
}
