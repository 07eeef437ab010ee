export default async function Book({ params }: { params: Promise<{ id: string }> }) {
  return <h1>Book {(await params).id}</h1>;
}
