export const metadata = { title: "Settings | Town library" };

export default function Settings() {
  return <h1>Settings</h1>;
}
